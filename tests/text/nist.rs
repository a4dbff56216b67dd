//! The factors are those printed in NIST Special Publication 811 (2008), Appendix B.9, by
//! A. Thompson and B. N. Taylor. Units tied to a measuring temperature are left out.

use crate::expect::none;

/// Each entry is an SI unit, and a list of named units with their sizes in that SI unit.
const PRINTED: &[(&str, &str)] = &[
    ("m/s^2", "standard gravity 9.80665, gn 9.80665, galileo 1e-2, Gal 1e-2"),
    ("radian", "degree 1.745329e-2, gon 1.570796e-2, grade 1.570796e-2, mil 9.817477e-4, angular mil 9.817477e-4, arcmin 2.908882e-4, arcsec 4.848137e-6, revolution 6.283185"),
    ("m^2", "US survey acre 4046.873, are 100, barn 1e-28, circular mil 5.067075e-10, hectare 1e4, darcy 9.869233e-13, US survey mile^2 2.589998e6"),
    ("ampere", "abampere 10, biot 10, statampere 3.335641e-10, gilbert 0.7957747"),
    ("coulomb", "abcoulomb 10, ampere hour 3600, faraday 96485.34, franklin 3.335641e-10, statcoulomb 3.335641e-10"),
    ("farad", "abfarad 1e9, statfarad 1.112650e-12"),
    ("henry", "abhenry 1e-9, stathenry 8.987552e11"),
    ("siemens", "abmho 1e9, mho 1, statmho 1.112650e-12"),
    ("ohm", "abohm 1e-9, statohm 8.987552e11"),
    ("volt", "abvolt 1e-8, statvolt 299.7925"),
    ("tesla", "gamma 1e-9, gauss 1e-4"),
    ("weber", "maxwell 1e-8, unit pole 1.256637e-7"),
    ("A/m", "oersted 79.57747"),
    ("joule", "Btu 1055.056, Btu_IT 1055.056, Btu_th 1054.350, mean Btu 1055.87, cal_IT 4.1868, cal_th 4.184, mean calorie 4.19002"),
    ("joule", "kcal_IT 4186.8, kilocalorie_IT 4186.8, kcal_th 4184, mean kilocalorie 4190.02, electronvolt 1.602176e-19, erg 1e-7, foot poundal 4.214011e-2"),
    ("joule", "foot pound-force 1.355818, kilowatt hour 3.6e6, quad 1.055056e18, EC therm 1.05506e8, US therm 1.054804e8, ton of TNT 4.184e9"),
    ("newton", "dyne 1e-5, kilogram-force 9.80665, kilopond 9.80665, kip 4448.222, ounce-force 0.2780139, poundal 0.1382550, pound-force 4.448222, short ton-force 8896.443"),
    ("J/m^2", "langley 4.184e4"),
    ("m^2 K/W", "clo 0.155"),
    ("meter", "ångström 1e-10, astronomical unit 1.495979e11, US survey chain 20.11684, US survey fathom 1.828804, fermi 1e-15, foot 0.3048, US survey foot 0.3048006"),
    ("meter", "inch 0.0254, light year 9.46073e15, microinch 2.54e-8, micron 1e-6, mil 2.54e-5, mile 1609.344, US survey mile 1609.347, nautical mile 1852, parsec 3.085678e16"),
    ("meter", "pica 4.233333e-3, printer's pica 4.217518e-3, point 3.527778e-4, printer's point 3.514598e-4, US survey rod 5.029210, yard 0.9144"),
    ("1/m", "kayser 100"),
    ("lux", "footcandle 10.76391, phot 1e4"),
    ("cd/m^2", "footlambert 3.426259, lambert 3183.099, stilb 1e4"),
    ("kilogram", "metric carat 2e-4, grain 6.479891e-5, long hundredweight 50.80235, short hundredweight 45.35924, ounce 2.834952e-2, troy ounce 3.110348e-2, pennyweight 1.555174e-3"),
    ("kilogram", "pound 0.4535924, troy pound 0.3732417, slug 14.59390, assay ton 2.916667e-2, long ton 1016.047, metric ton 1000, tonne 1000, short ton 907.1847"),
    ("kg/m", "denier 1.111111e-7, tex 1e-6"),
    ("watt", "horsepower 745.6999, boiler horsepower 9809.50, electric horsepower 746, metric horsepower 735.4988, UK horsepower 745.70, water horsepower 746.043, ton of refrigeration 3516.853"),
    ("pascal", "standard atmosphere 101325, technical atmosphere 98066.5, bar 1e5, cmHg 1333.224, cmH2O 98.0665, ftHg 40636.66, ftH2O 2989.067, inHg 3386.389"),
    ("pascal", "inH2O 249.0889, ksi 6.894757e6, millibar 100, mmHg 133.3224, mmH2O 9.80665, psi 6894.757, torr 133.3224"),
    ("becquerel", "curie 3.7e10"),
    ("gray", "rad 1e-2"),
    ("sievert", "rem 1e-2"),
    ("C/kg", "roentgen 2.58e-4"),
    ("second", "day 86400, sidereal day 86164.09, hour 3600, sidereal hour 3590.170, minute 60, sidereal minute 59.83617, sidereal second 0.9972696"),
    ("second", "shake 1e-8, common year 3.1536e7, sidereal year 3.155815e7, tropical year 3.155693e7"),
    ("m/s", "knot 0.5144444"),
    ("rad/s", "rpm 0.1047198, r/min 0.1047198"),
    ("km/L", "mpg 0.4251437"),
    ("Pa s", "centipoise 1e-3, poise 0.1, slug/(foot*second) 47.88026"),
    ("1/(Pa s)", "rhe 10"),
    ("m^2/s", "centistokes 1e-6, stokes 1e-4"),
    ("m^3", "US survey acre-foot 1233.489, US survey acre foot 1233.489, US survey acre*US survey foot 1233.489, oil barrel 0.1589873, bushel 3.523907e-2, cord 3.624556, cup 2.365882e-4"),
    ("m^3", "US fl oz 2.957353e-5, imp fl oz 2.841306e-5, imp gal 4.54609e-3, gallon 3.785412e-3, imp gill 1.420653e-4, gill 1.182941e-4, liter 1e-3, peck 8.809768e-3"),
    ("m^3", "dry pint 5.506105e-4, liquid pint 4.731765e-4, dry quart 1.101221e-3, liquid quart 9.463529e-4, stere 1, tablespoon 1.478676e-5, teaspoon 4.928922e-6, register ton 2.831685"),
    ("m^3/s", "gpm 6.309020e-5"),
];

#[test]
fn each_named_unit_has_the_factor_that_nist_prints() {
    let cases = PRINTED.iter().flat_map(|(si, units)| units.split(", ").map(move |unit| (si, unit)));
    none(cases.filter_map(|(si, case)| {
        let (unit, printed) = case.rsplit_once(' ').unwrap();
        match measure::convert((1, unit), si) {
            Ok(factor) if (factor / printed.parse::<f64>().unwrap() - 1.0).abs() < 5e-7 => None,
            outcome => Some(format!("1 {unit} is not {printed} {si}: {outcome:?}")),
        }
    }));
}
