position:
- 12.5 m
- -3 m
buffer: 64 KiB
power: -7 dBm
antenna: 2.15 dB
lines:
- 2.2 barg
- 150 kPa(g)
heaters:
  dish: !Fixed 40 W
  hut: !Held
    at: 50 °F
  mast: Off
