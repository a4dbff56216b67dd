range: inf
gate:
- -inf
- 2.5
ping:
  tone: 200 kHz
  peaks:
  - 0.5 W
  - inf
  length: 1.5 s
  depth: 6 ft
