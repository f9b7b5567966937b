use missing
