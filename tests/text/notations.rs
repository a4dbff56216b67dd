//! Special notations: ISO 8601, clocks, component values, UCUM codes and the like.

use measure::{ErrorKind::*, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn an_iso_8601_duration_is_a_time() {
    reads(SECONDS, &[
        ("PT45S", 45.0), ("PT2M", 120.0), ("PT0,25S", 0.25), ("PT1.5H", 5400.0), ("P2DT3H4M5S", 183_845.0),
        ("P3W", 1_814_400.0), ("P1Y", 31_557_600.0), ("P0Y0M1DT0H0M0S", 86_400.0), ("-PT10M", -600.0), ("pt90m", 5400.0),
    ]);
    refused::<Time>(Syntax, "P|PT|P1DT|PT5|P5S|PT1D|PT1S1M|PT1H1H|PT1.5H30M|P1D 2H|PT-5S");
    refused::<Length>(None, "PT45S");
    refused::<AnyQuantity>(None, "PT45S");
}

#[test]
fn days_may_stand_before_a_clock() {
    all_are(183_845 * SECONDS, "2 days, 3:04:05|2 days 03:04:05|2d 03:04:05|2.03:04:05|2-03:04:05");
    reads(SECONDS, &[("1 day, 0:00:00.5", 86_400.5), ("-1.12:00:00", -129_600.0)]);
    refused::<Time>(None, "1 day 24:00:00|2 h 03:04:05|1.5 days 03:00:00|1 day 3:04|1.3:04:05");
    // Python prints minus one hour this way, and PostgreSQL reads it so. Others mean minus 47
    // hours.
    refused::<Time>(Ambiguous, "-1 day, 23:00:00");
}

#[test]
fn a_binary_prefix_alone_counts_bytes() {
    reads(BYTES, &[("4Ki", 4096.0), ("256Mi", 268_435_456.0), ("1.5Gi", 1_610_612_736.0), ("2 Ti", 2_199_023_255_552.0)]);
    refused::<Information>(Ambiguous, "256M|2G|64k");
    refused::<Information>(None, "1Mi5|256mi");
    refused::<Length>(None, "1Gi");
}

#[test]
fn a_component_value_is_read_as_iec_60062_writes_it() {
    reads(OHMS, &[
        ("2k2", 2200.0), ("2K2", 2200.0), ("47k", 47_000.0), ("4.7k", 4700.0), ("1M5", 1_500_000.0), ("10 M", 1e7),
        ("330R", 330.0), ("0R22", 0.22), ("1Meg", 1e6), ("2k2 Ω", 2200.0), ("10 k ohm", 10_000.0),
    ]);
    reads(PICOFARADS, &[("4p7", 4.7), ("100n", 100_000.0), ("2n2", 2200.0), ("2u2", 2_200_000.0), ("2µ2F", 2_200_000.0)]);
    reads(MICROHENRIES, &[("6u8", 6.8), ("1m5", 1500.0)]);
    reads(VOLTS, &[("1V8", 1.8), ("5v0", 5.0), ("-3V3", -3.3), ("1V05", 1.05)]);
    refused::<Resistance>(None, "2k2k|2.2k2|10 K|1V8|2k2 F");
}

#[test]
fn a_component_value_is_read_only_where_its_kind_is_expected() {
    refused::<AnyQuantity>(None, "2k2|1V8|47k|256Mi|100n");
    refused::<Length>(None, "2k2|47k");
    reads(KELVIN, &[("10K", 10.0)]);
    reads(CUBIC_METERS, &[("2m3", 2.0)]);
}

#[test]
fn a_pace_may_leave_out_its_minutes() {
    reads(MINUTES_PER_KILOMETER, &[("4:45/km", 4.75), ("4:45 /km", 4.75), ("4:45 per km", 4.75), ("1:02:30/km", 62.5)]);
    reads(MINUTES_PER_MILE, &[("8:15/mi", 8.25), ("8:15 per mile", 8.25)]);
    refused::<Pace>(None, "4:45|4:75/km|4:45/kg");
    refused::<Time>(None, "4:45/km");
}

#[test]
fn a_qualifier_may_follow_in_brackets() {
    all_are(4.54609 * LITERS, "1 gal (UK)|1 gal(imp)|1 gallon (Imperial)|1 gal (U.K.)|8 pt (UK)|160 fl oz (UK)");
    all_are(231 * CUBIC_INCHES, "1 gal (US)|1 gallon (U.S.)|128 fl oz (US)");
    all_are(2000 * POUNDS, "1 ton (US)|1 ton (short)");
    all_are(2240 * POUNDS, "1 ton (UK)|1 ton (long)");
    all_are(480 * GRAINS, "1 oz (troy)");
    reads(LITERS_PER_MINUTE, &[("1 gal (UK)/min", 4.54609)]);
    refused::<Volume>(None, "1 L (UK)|1 US gal (UK)|1 gal (max)|1 ukc");
}

#[test]
fn ucum_codes_have_the_sizes_that_ucum_gives() {
    reads(CENTIMETERS, &[("1 [in_i]", 2.54), ("1 [ft_i]", 30.48), ("1 [nmi_i]", 185_200.0)]);
    reads(GRAMS, &[("1 [lb_av]", 453.59237), ("1 [gr]", 0.06479891), ("1 [oz_tr]", 31.1034768), ("1 ug", 1e-6)]);
    reads(LITERS, &[("1 [gal_us]", 3.785411784), ("1 [gal_br]", 4.54609), ("1 [cin_i]", 0.016387064)]);
    reads(KELVIN, &[("37 Cel", 310.15), ("32 [degF]", 273.15)]);
    reads(HERTZ, &[("90 {beats}/min", 1.5), ("90 /min", 1.5)]);
    reads(DAYS, &[("1 a_j", 365.25), ("1 mo_j", 30.4375), ("1 wk", 7.0)]);
    all_are(3 * MILLIMETERS_OF_MERCURY, "3 mm[Hg]");
    all_are(3 * PSI, "3 [psi]|3 [lbf_av]/[in_i]2");
    all_are(3 * KILOGRAMS_PER_CUBIC_METER, "3 kg.m-3|3 g/L|300 mg/dL");
    all_are(3 * KIBIBYTES, "3 KiBy|3072 By");
}

#[test]
fn a_hyphen_may_join_the_unit_and_a_plural_may_be_optional() {
    all_are(8 * INCHES, "8-inch|8-in.|8 inch(es)|2/3-foot");
    all_are(74 * INCHES, "6-foot-2-inch");
    all_are(48 * HOURS, "48-hour|2-day|2 day(s)|2 DAY(S)|48 hr(s)|1 day(s) 24 hour(s)");
    assert_eq!(AnyQuantity::parse("2 week(s)"), Ok((2 * WEEKS).to_any()));
    assert_eq!(AnyQuantity::parse("2 Pa(s)"), Ok((2 * PASCAL_SECONDS).to_any()));
    refused::<AnyQuantity>(Syntax, "3 250-g|2 8-ounce|6-foot-2");
}

#[test]
fn the_estimated_sign_of_a_pack_changes_nothing() {
    all_are(400 * GRAMS, "400 g ℮|400g℮|℮ 400 g|400 g e");
    all_are(33 * CENTILITERS, "33 cl e|330 mL ℮");
    refused::<Length>(None, "400 m e");
}

#[test]
fn north_or_east_may_follow_minutes_or_seconds_of_arc() {
    all_are(48.5125 * DEGREES, "48°30′45″N|48° 30' 45\" E|48°30.75'N|48°30′45″ north");
    refused::<Angle>(Ambiguous, "48°30′45″S|48° 30' W");
    refused::<Length>(None, "5' 3\" N");
}

#[test]
fn a_word_or_a_sign_may_join_the_parts() {
    all_are(27 * TEASPOONS, "1/2 cup plus 1 tbsp|1/2 cup + 1 tbsp|½ cup, plus 3 tsp|8 tbsp & 3 tsp|8tbsp+3tsp");
    all_are(2.5 * HOURS, "2 & 1/2 hours|2 and 1/2 h|2 h & 30 min");
    refused::<Length>(Syntax, "10 mm +20 µm|1 m plus 2 m|1/2 ft 2 in");
}

#[test]
fn full_width_characters_are_read_and_quoted_as_they_were_typed() {
    all_are(1.5 * KILOGRAMS, "１.５ｋｇ|１５００　ｇ|１．５ｋｇ（３．３ｌｂ）");
    refused::<Length>(WrongDimension, "２ｋｇ");
    let message = Length::parse("２ ｘｙｚ").unwrap_err().to_string();
    assert!(message.starts_with("unknown unit `ｘｙｚ` in `２ ｘｙｚ`"), "{message}");
}
