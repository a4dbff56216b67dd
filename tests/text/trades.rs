//! The prefixed units and the short forms that each trade types.

use measure::{AreaDensity, Conductance, Conductivity, Molality, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn surveyors_are_read() {
    // A gon is 0.9°, a link is a hundredth of a chain of 66 ft, and a perch is 16.5 ft.
    reads(DEGREES, &[("50 mgon", 0.045), ("50 MGON", 0.045), ("5 cgon", 0.045), ("36 arc sec", 0.01), ("2 decimal degrees", 2.0)]);
    all_are(66 * FEET, "100 links|100 lk|100 Gunter's links|4 perches|66 ift|66 international feet|66 lin. ft.|66 LF");
    all_are(1200 * METERS, "3937 sft|3937 usft|3937 U.S. survey feet|1200 m a.s.l.|1200 masl");
    all_are(18 * SQUARE_FEET, "18 sft|2 SY");
    all_are(20 * CELSIUS, "20 centigrade");
}

#[test]
fn pilots_are_read() {
    all_are(120 * KNOTS, "120 KIAS|120 KTAS|120 kcas");
    all_are(5280 * FEET, "1 SM|1 stat. mi.|5.28 kft|5280 ft MSL|5280 ft AGL");
    all_are(3704 * METERS, "2 naut. miles|2 NM");
    all_are(2000 * NEWTONS, "200 daN|200 DAN|200 DaN|2 kn");
    all_are(900 * POUNDS_PER_HOUR, "900 pph|900 PPH");
    all_are(40 * US_GALLONS, "40 USG");
}

#[test]
fn brewers_are_read() {
    // A US beer barrel is 31 US gallons. An imperial one is 36 imperial gallons, or four firkins.
    all_are(62 * US_GALLONS, "2 US beer barrels|2 US beer bbl");
    all_are(36 * IMPERIAL_GALLONS, "1 UK beer barrel|4 firkins");
    all_are(500 * LITERS, "5 hl|5 HL|50 daL|50 dal|500 lt|500 lts");
    all_are(4.5 * PERCENT, "4.5% ABV|4.5 % abv|4.5%v/v|4.5% by volume");
    refused::<Volume>(None, "2 beer barrels|2 decal");
}

#[test]
fn ventilation_engineers_are_read() {
    all_are(0.5 * INCHES_OF_WATER, "0.5\"wc|0.5\" w.g.|0.5\"WG|0.5\"H2O|0.5 inches w.c.|0.5 in. of water|12.7 mm water");
    all_are(250 * PASCALS, "25 daPa|25 DAPA");
    all_are(400 * FEET_PER_MINUTE, "400 lfm|400 LFM");
    all_are(300 * CUBIC_FEET_PER_MINUTE, "300 c.f.m.|300 ACFM");
    all_are(120 * CUBIC_METERS_PER_HOUR, "2 CMM");
    all_are(0.1 * CYCLES_PER_MINUTE, "6 ACH|6 ach");
}

#[test]
fn soil_scientists_are_read() {
    all_are(30 * KILOPASCALS, "30 cbar|30 CBAR|30 cb|30 centibars");
    all_are(4000 * POUNDS_PER_SQUARE_FOOT, "2 tsf|2 TSF");
    all_are(Molality::new(0.12, MOLES_PER_KILOGRAM), "12 cmol/kg|12 cmolc/kg|12 cmol(+)/kg|120 mmolc kg-1");
    all_are(AreaDensity::new(0.8, KILOGRAMS_PER_SQUARE_METER), "8 Mg/ha|80 dt/ha|80 DT/HA");
    all_are(Conductivity::new(0.2, SIEMENS_PER_METER), "2 dS/m|2 mmhos/cm");
    all_are(Conductance::new(120.0, MICROSIEMENS), "120 us");
}
