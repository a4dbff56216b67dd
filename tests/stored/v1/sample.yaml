name: bench
width: 9.25 in
nozzle: 210.5 °C
speed: 150.0
size: 18446744073709551615 B
timeout: 90 s
uptime: 86400.000000001 s
tank: 2 US gal
loads:
- 1.5 lb
- 2 kg
corner:
- 10 mm
- 20 mm
emission: 250 g/km
shown_in: psi
