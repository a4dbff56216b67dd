//! Checks that each implementation of `convert_slice` that this processor can run gives the same
//! bits as `Converter::convert`.

use measure::__private::SliceKernel;
use measure::Converter;
use measure::units::*;

fn converters() -> [Converter; 7] {
    [
        Converter::new(METERS, FEET),
        Converter::new(INCHES, MILLIMETERS),
        Converter::new(NANOMETERS, MILES),
        Converter::new(FAHRENHEIT, CELSIUS),
        Converter::new(CELSIUS, KELVIN),
        Converter::new(MILES_PER_US_GALLON, LITERS_PER_100_KILOMETERS),
        Converter::new(METERS, METERS),
    ]
}

#[track_caller]
fn assert_scalar_bits(numbers: &[f64]) {
    for converter in converters() {
        for lanes in SliceKernel::available() {
            let mut converted = numbers.to_vec();
            lanes.convert(&converter, &mut converted);
            for (x, y) in numbers.iter().zip(converted) {
                let scalar = converter.convert(*x);
                let is_same = y.to_bits() == scalar.to_bits() || y.is_nan() && scalar.is_nan();
                assert!(is_same, "{lanes}: {x:e} gives {y:e}, not {scalar:e}, by {converter:?}");
            }
        }
    }
}

#[test]
fn a_special_value_at_any_index_does_not_affect_the_others() {
    let special =
        [0.0, -0.0, 5e-324, 1e-300, 32.0, -273.15, 1e15, f64::MAX, f64::INFINITY, f64::NAN];
    assert_scalar_bits(&[]);
    for len in 1..=33 {
        for (index, value) in (0..len).flat_map(|index| special.map(|value| (index, value))) {
            let mut numbers: Vec<_> = (1..=len).map(|n| n as f64 / 10.0).collect();
            numbers[index] = value;
            assert_scalar_bits(&numbers);
        }
    }
}

#[test]
fn a_large_value_in_a_long_slice_changes_no_other() {
    for index in [0, 255, 256, 511, 512, 999] {
        let mut numbers: Vec<_> = (1..=1000).map(|n| f64::from(n) / 10.0).collect();
        numbers[index] = 7e20;
        assert_scalar_bits(&numbers);
    }
}

#[test]
fn any_bits_agree_at_each_binary_exponent() {
    let mut random = fastrand::Rng::with_seed(9);
    for exponent in 0..2048 {
        let mut number = || f64::from_bits(random.u64(..) & !(2047 << 52) | exponent << 52);
        assert_scalar_bits(&[(); 16].map(|()| number()));
    }
}

#[test]
fn decimals_and_their_neighbors_agree_at_every_size() {
    let mut random = fastrand::Rng::with_seed(8);
    for exponent in -45..45 {
        let mut decimal = || {
            let digits = random.i64(-999_999..999_999) / 10_i64.pow(random.u32(..6));
            let x: f64 =
                format!("{digits}e{}", exponent + random.i32(..).rem_euclid(3)).parse().unwrap();
            [x, x, x.next_up(), x.next_down().next_down()]
        };
        assert_scalar_bits(&(0..200).flat_map(|_| decimal()).collect::<Vec<_>>());
    }
    assert_scalar_bits(&(0..10_000).map(|_| f64::from_bits(random.u64(..))).collect::<Vec<_>>());
}
