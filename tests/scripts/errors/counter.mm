version=1.05;
total=0
