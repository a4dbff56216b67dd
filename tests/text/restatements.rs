//! A quantity that is given again in other units.

use measure::{ErrorKind::*, convert, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn the_first_quantity_is_the_value() {
    all_are(42 * KILOMETERS, "42 km (26 mi)|42km(26.1mi)|42 km [26 miles]|42 km (about 26 mi)|42 km/26 mi|42 km / 26 mi");
    all_are(70 * INCHES, "5 ft 10 in (178 cm)|5'10\"/1.78 m|70 in (5 ft 10 in)|5 ft 10 in (70 in)");
    all_are(110 * GRAMS, "110g/4oz|110 G/4 OZ|110 g/3¾ oz|110 g/1/4 lb|110 g ℮ (3.9 oz)|110 g (3.9 oz; 0.24 lb)|110 g/4 oz/1/4 lb");
    all_are(16 * US_FLUID_OUNCES, "16 oz (473 mL)|16 fl. oz. (1 pt or 473 ml)|16 US fl oz (0.83 pt (UK))");
    all_are(90 * MINUTES, "1:30 h (90 min)|90 min (1:30:00)|1.5 h (1 h 30 min)");
    all_are(47 * MILES_PER_US_GALLON, "47 mpg (5 L/100 km)|47 mpg/5 L/100 km");
    all_are(200 * MILLIWATTS, "200 mW (23 dBm)");
    assert_eq!(AnyQuantity::parse("42 km (26 mi)"), Ok((42 * KILOMETERS).to_any()));
    assert_eq!(convert("100 C (212 F)", "F"), Ok(212.0));
}

#[test]
fn the_two_differ_by_at_most_a_tenth_of_the_smaller() {
    reads(METERS, &[("1 m (110 cm)", 1.0), ("1.1 m (100 cm)", 1.1), ("0 m (0 ft)", 0.0), ("-3 m (-10 ft)", -3.0)]);
    refused::<Length>(Ambiguous, "1 m (111 cm)|1 m (90 cm)|-3 m (10 ft)|3 m (10 ft; 4 yd)|2 m/3 ft");
}

#[test]
fn temperatures_differ_by_at_most_a_degree_of_the_first() {
    reads(CELSIUS, &[("190 °C (375 °F)", 190.0), ("190C/375F", 190.0), ("-18 °C (0 °F)", -18.0)]);
    reads(FAHRENHEIT, &[("374 °F (190 °C)", 374.0)]);
    refused::<Temperature>(Ambiguous, "180 °C (350 °F)|375.5 °F (190 °C)|20 °C (20 °F)");
}

#[test]
fn a_second_quantity_in_the_same_unit_or_of_another_kind_restates_nothing() {
    refused::<Length>(Ambiguous, "40 mm (41 mm)|40 mm (40 mm)|6 ft (6 ft 2 in)|6 ft 1 in/6 ft 2 in|2 m (3 kg)");
    refused::<Mass>(Ambiguous, "7 g/100 g");
    refused::<Mass>(WrongDimension, "40 mg/2 mL|2 m (6 ft 7 in)");
    refused::<Length>(None, "2 m (6)|2 (6 ft)|2 m (2 coats)|2 m (6 ft|2 m, 6.5 ft|2 m (6.5 ft) tall");
    let message = Length::parse("7 m (3 ft)").unwrap_err().to_string();
    assert!(message.contains("`7 m` and `3 ft`"), "{message}");
}

#[test]
fn agreement_tells_what_a_comma_is() {
    reads(METERS, &[("914 m (2,999 ft)", 914.0), ("1,200 m (3937 ft)", 1200.0), ("1,200 m (4 ft)", 1.2)]);
    refused::<Length>(Ambiguous, "3,219 km (2,000 mi)|1,200 m (40 ft)");
}

#[test]
fn a_rate_stays_a_rate() {
    reads(MILLIGRAMS_PER_LITER, &[("40 mg/2 mL", 20_000.0)]);
    reads(PERCENT, &[("7 g/100 g", 7.0), ("1 kg/1000 g", 100.0)]);
}
