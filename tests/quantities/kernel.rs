//! Checks `Converter` against exact rational arithmetic, for every pair of units of a kind.

use std::sync::LazyLock;

use fastrand::Rng;
use measure::units::*;
use measure::{Converter, Length};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::definitions::{DefinedUnit, catalogue, decimal};

/// The converters between two units, with the exact factor and offset of `converter`.
struct UnitPair {
    label: String,
    converter: Converter,
    back: Converter,
    factor: BigRational,
    offset: BigRational,
}

static PAIRS: LazyLock<Vec<UnitPair>> = LazyLock::new(|| {
    let units = catalogue();
    let is_direct = |unit: &&DefinedUnit| unit.name != "LITERS_PER_100_KILOMETERS";
    let mut pairs = Vec::new();
    for from in units.iter().filter(is_direct) {
        for to in units.iter().filter(is_direct).filter(|to| to.kind == from.kind) {
            pairs.push(UnitPair {
                label: format!("{} to {}", from.name, to.name),
                converter: Converter::try_new(from.unit, to.unit).unwrap(),
                back: Converter::try_new(to.unit, from.unit).unwrap(),
                factor: &from.size / &to.size,
                offset: (&from.zero - &to.zero) / &to.size,
            });
        }
    }
    assert!(pairs.len() > 5000);
    pairs
});

fn nearest(number: &BigRational) -> f64 {
    number.to_f64().unwrap()
}

/// The text of a random decimal with up to `digits` digits, of either sign.
fn random_decimal(rng: &mut Rng, digits: u32, exponents: std::ops::Range<i32>) -> String {
    let mantissa = rng.i64(1..10_i64.pow(rng.clone().u32(1..=digits)));
    format!("{}e{}", if rng.bool() { mantissa } else { -mantissa }, rng.i32(exponents))
}

#[test]
fn every_factor_is_its_definition_rounded_once() {
    for pair in PAIRS.iter().filter(|pair| pair.offset.is_zero()) {
        let factor = pair.converter.convert_fast(1.0);
        // A factor that is almost halfway between two floats may round either way.
        let margin = &pair.factor * decimal("1e-19");
        let allowed = [nearest(&(&pair.factor - &margin)), nearest(&(&pair.factor + &margin))];
        assert!(allowed.contains(&factor), "{}: {factor:e}", pair.label);
    }
}

#[test]
fn a_short_answer_is_the_float_that_one_would_type() {
    let (mut rng, mut tried) = (Rng::with_seed(1), 0);
    for pair in PAIRS.iter() {
        // Try a short input, and an input that is computed from a short answer.
        let (input, answer) = (
            decimal(&random_decimal(&mut rng, 4, -8..8)),
            decimal(&random_decimal(&mut rng, 12, -10..16)),
        );
        for x in [input, (answer - &pair.offset) / &pair.factor] {
            let product = &x * &pair.factor;
            let (exact, magnitude) =
                (&product + &pair.offset, nearest(&(product.abs() + pair.offset.abs())));
            let last_place = decimal(&format!("1e{}", magnitude.log10().floor() as i32 - 11));
            if (1e-10..1e30).contains(&magnitude) && (&exact / last_place).is_integer() {
                assert_eq!(
                    pair.converter.convert(nearest(&x)),
                    nearest(&exact),
                    "{} of {x}",
                    pair.label
                );
                tried += 1;
            }
        }
    }
    assert!(tried > PAIRS.len());
}

#[test]
fn any_other_answer_is_within_1e_15() {
    let mut rng = Rng::with_seed(2);
    for pair in PAIRS.iter() {
        for exponents in [-25..5, -250..230] {
            let x: f64 = random_decimal(&mut rng, 17, exponents).parse().unwrap();
            let product = BigRational::from_float(x).unwrap() * &pair.factor;
            let magnitude = nearest(&product).abs() + nearest(&pair.offset).abs();
            let error = (pair.converter.convert(x) - nearest(&(product + &pair.offset))).abs();
            assert!(error <= 1e-15 * magnitude, "{} of {x:e}", pair.label);
        }
    }
}

#[test]
fn short_numbers_come_back_unchanged() {
    let (mut rng, mut changed, mut tried) = (Rng::with_seed(3), 0, 0);
    for pair in PAIRS.iter() {
        for _ in 0..20 {
            let x: f64 = random_decimal(&mut rng, 5, -3..3).parse().unwrap();
            changed += usize::from(pair.back.convert(pair.converter.convert(x)) != x);
            tried += 1;
        }
    }
    assert!(changed * 10_000 <= tried, "{changed} of {tried}");
}

#[test]
fn special_values_pass_through() {
    for pair in PAIRS.iter() {
        let convert = |x: f64| pair.converter.convert(x);
        assert!(convert(f64::NAN).is_nan());
        assert_eq!(
            [convert(f64::INFINITY), convert(f64::NEG_INFINITY)],
            [f64::INFINITY, f64::NEG_INFINITY]
        );
        if pair.offset.is_zero() {
            assert_eq!(
                [convert(0.0), convert(-0.0)].map(f64::to_bits),
                [0.0, -0.0].map(f64::to_bits)
            );
            let subnormal = f64::MIN_POSITIVE / 1024.0;
            assert_eq!(
                convert(subnormal),
                pair.converter.convert_fast(subnormal),
                "{}",
                pair.label
            );
        } else {
            assert_eq!(convert(0.0), nearest(&pair.offset), "{}", pair.label);
        }
    }
    assert_eq!(Converter::new(MILES, INCHES).convert(f64::MAX), f64::INFINITY);
}

#[test]
fn the_same_unit_returns_the_number_untouched() {
    let almost = 0.1 + 0.2;
    assert_eq!((almost * METERS).get_in(METERS), almost);
    assert_eq!((almost * MILLILITERS).get_in(CUBIC_CENTIMETERS), almost);
    assert_eq!((almost * FAHRENHEIT).get_in(FAHRENHEIT), almost);
}

#[test]
fn fuel_economy_converts_as_a_reciprocal() {
    assert_eq!((8 * LITERS_PER_100_KILOMETERS).get_in(KILOMETERS_PER_LITER), 12.5);
    assert_eq!((20 * KILOMETERS_PER_LITER).get_in(LITERS_PER_100_KILOMETERS), 5.0);
    assert_eq!((0 * KILOMETERS_PER_LITER).get_in(LITERS_PER_100_KILOMETERS), f64::INFINITY);
    assert!(5 * LITERS_PER_100_KILOMETERS > 8 * LITERS_PER_100_KILOMETERS);
    assert!(5 * LITERS_PER_100_KILOMETERS > 19 * KILOMETERS_PER_LITER);
}

#[test]
fn a_quantity_takes_48_bytes() {
    assert_eq!(size_of::<Length>(), 48);
}
