//! Gains, and levels in decibels.

use fastrand::Rng;
use measure::units::*;
use measure::*;

fn kind_of<T: std::fmt::Debug>(outcome: Result<T, Error>) -> ErrorKind {
    outcome.unwrap_err().kind()
}

#[track_caller]
fn assert_near(number: f64, expected: f64, tolerance: f64) {
    assert!((number - expected).abs() <= tolerance, "{number} is not {expected}");
}

#[test]
fn a_gain_adds_to_a_level_and_two_levels_differ_by_a_gain() {
    let fiber = 0.35 * DECIBELS_PER_KILOMETER * (40 * KILOMETERS);
    assert_eq!(fiber.to_string(), "14 dB");
    assert_eq!((3 * DBM - fiber).to_string(), "-11 dBm");
    assert_eq!((1 * BELS + -7.1 * DBW).to_string(), "2.9 dBW");
    assert_eq!((0 * DBW - 24.5 * DBM).to_string(), "5.5 dB");
    assert_eq!(90 * DB_SPL - 60 * DB_SPL, 3 * BELS);
    assert_eq!((4 * DECIBELS_PER_100_FEET * (25 * YARDS)).get_in(DECIBELS), 3.0);
    assert!((0 * DBV).approx_eq(59.5 * DBMV, 0.5 * DECIBELS) && 0 * DBU < 0 * DBV);
}

#[test]
fn powers_of_ten_convert_exactly_to_and_from_levels() {
    for decades in -25..25 {
        let power: f64 = format!("1e{decades}").parse().unwrap();
        let [of_power, of_amplitude] = [10.0, 20.0].map(|step| step * f64::from(decades));
        assert_eq!((of_power * DBM).to_power().to_tuple(), (power, MILLIWATTS));
        assert_eq!(convert((power, WATTS), "dBm"), Ok(of_power + 30.0));
        assert_eq!(convert((of_amplitude + 120.0, DBUV), "V"), Ok(power));
        assert_eq!((power * MILLIVOLTS).to_level().to_tuple(), (of_amplitude, DBMV));
        assert_eq!(Gain::from_amplitude_ratio(power).amplitude_ratio(), power);
    }
    assert_eq!(convert("20 µPa", "dB SPL"), Ok(0.0));
    assert_eq!(convert("2 mbar", "dB SPL"), Ok(140.0));
    assert_eq!(convert("100 dB SPL", "Pa"), Ok(2.0));
    assert_eq!(convert("90 dBm", "MW"), Ok(1.0));
    assert_eq!(convert("30 dBm", "J/s"), Ok(1.0));
}

#[test]
fn other_levels_agree_with_the_logarithm_of_std() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..20_000 {
        let ratio = (1.0 + rng.f64() * 9.0) * 10_f64.powi(rng.i32(-300..300) / rng.i32(1..100));
        let decibels = 10.0 * ratio.log10();
        let tolerance = 1e-15 * (decibels.abs() + 10.0);
        assert_near(Gain::from_power_ratio(ratio).number(), decibels, tolerance);
        assert_near((decibels * DECIBELS).power_ratio() / ratio, 1.0, tolerance / 2.0);
    }
    assert_near(convert("4 dBu", "V").unwrap(), 0.6_f64.sqrt() * 10_f64.powf(0.2), 1e-15);
    assert_near((1 * NEPERS).amplitude_ratio(), std::f64::consts::E, 1e-15);
}

#[test]
fn short_numbers_round_trip_between_a_level_and_its_linear_quantity() {
    for tenths in -1500..1500 {
        let level = f64::from(tenths) / 10.0;
        assert_eq!((level * DBM).to_power().to_level().number(), level);
        assert_eq!((level * DBU).to_voltage().try_get_in("dBu"), Ok(level));
        assert_eq!((level * DB_SPL).to_pressure().to_level().number(), level);
    }
    for count in 1..3000 {
        for unit in [MICROWATTS, MILLIWATTS, KILOWATTS] {
            assert_eq!((count * unit).to_level().try_get_in(unit), Ok(count.into()), "{unit}");
        }
    }
}

#[test]
fn a_value_with_no_level_is_an_error_in_text_and_not_finite_in_typed_code() {
    for text in ["0 W", "-1 mW"] {
        assert_eq!(kind_of(PowerLevel::parse(text)), ErrorKind::OutOfRange);
        assert_eq!(kind_of(convert(text, "dBm")), ErrorKind::OutOfRange);
    }
    for text in ["4000 dBm", "-4000 dBm", "1e300 dBW"] {
        assert_eq!(kind_of(Power::parse(text)), ErrorKind::OutOfRange);
    }
    assert_eq!((0 * WATTS).to_level().number(), f64::NEG_INFINITY);
    assert!((-1 * VOLTS).to_level().number().is_nan());
    assert_eq!((f64::NEG_INFINITY * DBM).to_power().number(), 0.0);
    assert_eq!((f64::INFINITY * DECIBELS).power_ratio(), f64::INFINITY);
    assert_near(Gain::from_power_ratio(f64::MAX).number(), 10.0 * f64::MAX.log10(), 1e-11);
    assert_near(Gain::from_power_ratio(5e-324).number(), 10.0 * 5e-324_f64.log10(), 1e-11);
}

#[test]
fn parsing_converts_between_a_level_and_its_linear_quantity() {
    assert_eq!(PowerLevel::parse("100 mW").unwrap().to_string(), "20 dBm");
    assert_eq!(PowerLevel::parse("1 kW").unwrap().to_string(), "30 dBW");
    assert_eq!(Power::parse("-30 DBM").unwrap().to_string(), "0.001 mW");
    assert_eq!(Voltage::parse("40 dB(µV)").unwrap().to_string(), "100 µV");
    assert_eq!(Pressure::parse("80 dB(SPL)").unwrap().to_string(), "0.2 Pa");
    assert_eq!(SoundLevel::parse("85 dB"), Ok(85 * DB_SPL));
    assert_eq!(Gain::parse("6 dBi"), Ok(6 * DECIBELS));
    assert_eq!(Attenuation::parse("20 dB/100 m"), Ok(0.2 * DECIBELS_PER_METER));
}

#[test]
fn nothing_else_is_taken_for_a_level_or_a_gain() {
    let pairs = [
        ("3 dB", "%"),
        ("3 dB", "dBm"),
        ("3 dB", "W"),
        ("94 dB", "Pa"),
        ("1 Pa", "dB"),
        ("3 dBm", "dB"),
        ("3 dBm", "dBV"),
        ("3 dBm", "VA"),
        ("3 dBV", "W"),
        ("3 dB·W", "dBW"),
        ("3 dB/m", "1/m"),
        ("3 barg", "dB SPL"),
    ];
    for (text, unit) in pairs {
        assert_eq!(kind_of(convert(text, unit)), ErrorKind::WrongDimension, "{text} in {unit}");
    }
    for text in ["85 dBA", "85 dB(A)", "85 dB (C)", "85 dba", "85 DBA", "85 dB A"] {
        assert!(SoundLevel::parse(text).unwrap_err().to_string().contains("weighted"), "{text}");
        assert!(Gain::parse(text).is_err() && AnyQuantity::parse(text).is_err(), "{text}");
    }
    for text in ["-174 dBm/Hz", "3 dBm^2", "3 dBW 2 dBm", "4 dBv", "-6 dBFS", "2 dBd"] {
        assert!(AnyQuantity::parse(text).is_err(), "{text}");
    }
    assert!(Unit::<Power>::parse("dBm").is_err() && Converter::try_new(DBM, WATTS).is_err());
    assert!(Power::try_from((0 * DBM).to_any()).is_err());
}

#[test]
fn arithmetic_at_run_time_follows_the_operators() {
    let level = (10 * DBM).to_any();
    assert_eq!(level.try_add(3 * DECIBELS).unwrap().to_string(), "13 dBm");
    assert_eq!(level.try_sub(1 * BELS).unwrap().to_string(), "0 dBm");
    assert_eq!(level.try_sub(0 * DBW).unwrap().to_string(), "-20 dB");
    let sum = level.try_add(level).unwrap_err().to_string();
    assert_eq!(sum, "a power level and a power level do not add: add a gain");
    let refused = [
        level.try_add(1 * WATTS),
        level.try_sub(0 * DBV),
        (1 * WATTS).to_any().try_sub(level),
        level.try_mul(1 * SECONDS),
        level.try_div(level),
        level.try_powi(2),
    ];
    assert_eq!(refused.map(kind_of), [ErrorKind::WrongDimension; 6]);
}

#[test]
fn a_users_level_keeps_the_zero_of_its_scale() {
    measure::unit! {
        MBM: PowerLevel ["mBm", "millibel-milliwatt", "millibel-milliwatts"] = 0.01 * DBM;
    }
    assert_eq!((2000 * MBM).get_in(DBW), -10.0);
    assert_eq!((2000 * MBM).to_power(), 100 * MILLIWATTS);
    assert_eq!((1 * WATTS).try_get_in(MBM), Ok(3000.0));
}

#[test]
fn decibels_relative_to_an_unknown_reference_are_not_read_as_a_product() {
    for unit in ["dB(µV/m)", "dB(µA)", "dB(W/Hz)", "dB (pW)", "dB-Hz", "dB·K", "dBc/Hz", "m dB"]
    {
        let error = AnyQuantity::parse(&format!("60 {unit}")).unwrap_err();
        assert!(error.to_string().contains("reference is not known"), "{unit}: {error}");
    }
    assert!(convert("60 dB(µA)", "dB(mA)").is_err());
    assert_eq!(kind_of((3 * DECIBELS).to_any().try_mul(1 * HERTZ)), ErrorKind::WrongDimension);

    assert_eq!(convert("0.5 dB/(cm·MHz)", "dB/(m·MHz)"), Ok(50.0));
    assert_eq!(convert("25 mV/dB", "V/dB"), Ok(0.025));
    let loss = (2 * DECIBELS_PER_KILOMETER).to_any().try_mul(500 * METERS);
    assert_eq!(loss.unwrap().to_string(), "1 dB");
}

#[test]
fn a_users_absolute_pressure_is_not_read_as_a_gauge() {
    measure::unit! {
        HEADS: Pressure ["hd", "head", "heads"] = 2 * BARS;
    }
    const OURS: Parser = Parser::new().units(&[HEADS.to_any()]);
    assert_eq!(OURS.parse::<Pressure>("1 hd"), Ok(2 * BARS));
    assert_eq!(kind_of(OURS.parse::<AnyQuantity>("1 hd(g)")), ErrorKind::Syntax);
    assert_eq!(kind_of(OURS.parse::<GaugePressure>("1 hd")), ErrorKind::Syntax);
}
