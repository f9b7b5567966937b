<?xml version="1.0" encoding="UTF-8"?>
<smses count="5">
  <sms address="+447700900103" date="1110704400000" type="1" read="1" body="The ferry leaves at ten. Bring a coat, it is windy."/>
  <sms address="+447700900103" date="1110704640000" type="2" read="1" body="Thanks, I will be there."/>
  <sms address="+447700900105" date="1110723000000" type="1" read="1" body="Your éclairs are ready, all twelve of them."/>
  <sms address="+447700900111" date="1110741600000" type="1" read="1" body="Fog is expected tonight. There is no coverage on the moor."/>
  <sms address="+447700900101" date="1110794400000" type="1" read="0" body="Welcome to Fable Island! Run the example where.m, then text this phone: Where are you?"/>
</smses>
