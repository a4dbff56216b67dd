//! Preferred units, menus of units, and significant digits.

use measure::__private::literals::kinds;
use measure::units::*;
use measure::*;

const SYSTEMS: [Preferences; 3] = [Preferences::METRIC, Preferences::US, Preferences::IMPERIAL];

/// Checks comma-separated cases. `cm > in` expects `cm` to map to `in`, and a unit by itself is
/// expected to stay the same.
#[track_caller]
fn assert_maps(preferences: Preferences, cases: &str) {
    for case in cases.split(", ") {
        let (given, shown) = case.split_once(" > ").unwrap_or((case, case));
        assert_eq!(
            preferences.unit_for(AnyUnit::parse(given).unwrap()).to_string(),
            shown,
            "{given}"
        );
    }
}

fn everyday() -> impl Iterator<Item = (AnyKind, AnyUnit)> {
    kinds().iter().flat_map(|&(_, kind)| kind.units().map(move |unit| (kind, unit)))
}

#[test]
fn every_everyday_unit_maps_to_one_of_its_kind_and_then_stays() {
    assert!(everyday().count() > 600);
    for (kind, unit) in everyday() {
        // A parsed compound unit has no kind attached, so test that form too.
        for unit in [unit, AnyUnit::parse(&unit.to_string()).unwrap()] {
            for preferences in SYSTEMS {
                let once = preferences.unit_for(unit);
                assert_eq!(once.kind(), unit.kind(), "{unit} as {kind}, in {preferences:?}");
                assert!(Converter::try_new(unit, once).is_ok(), "{unit} to {once}");
                assert_eq!(AnyUnit::parse(&once.to_string()), Ok(once));
                let twice = preferences.unit_for(once);
                assert_eq!(twice.to_string(), once.to_string(), "{unit} in {preferences:?}");
            }
        }
    }
}

#[test]
fn no_unit_of_another_system_is_left() {
    let words = |preferences: Preferences, unit| {
        let symbol = preferences.unit_for(unit).to_string();
        symbol.split(|c: char| !c.is_alphabetic()).map(String::from).collect::<Vec<_>>()
    };
    let customary = ["in", "ft", "yd", "mi", "lb", "lbf", "oz", "Btu", "psi", "hp", "US", "imp"];
    for (_, unit) in everyday() {
        let left = [&customary[..], &["imp"], &["US"]];
        for (preferences, foreign) in SYSTEMS.into_iter().zip(left) {
            let words = words(preferences, unit);
            assert!(!words.iter().any(|word| foreign.contains(&&**word)), "{unit} is {words:?}");
        }
    }
}

#[test]
fn a_unit_maps_to_its_counterpart() {
    assert_maps(
        Preferences::US,
        "cm > in, dm > in, µm > mil, ha > ac, mL > US fl oz, cc > in³, g > oz",
    );
    assert_maps(
        Preferences::US,
        "t > short ton, st > lb, kW > hp, hPa > inHg, N/mm² > ksi, barg > psig",
    );
    assert_maps(Preferences::US, "N·m > lbf·ft, km/L > US mpg, imp pt > US pt, Δ°C > Δ°F, lx > fc");
    assert_maps(Preferences::IMPERIAL, "US qt > imp qt, mL > imp fl oz, t > long ton, st, lb");
    assert_maps(
        Preferences::METRIC,
        "yd > m, fur > km, tbsp > mL, bbl > m³, ozt > g, lbf/in² > kPa",
    );
    assert_maps(Preferences::METRIC, "Btu/h > W, TR > kW, mi/gal > L/100km, °R > K, psig > kPa(g)");
    assert_maps(Preferences::METRIC, "US pt > L, imp qt > L, MMcf > m³");
    assert_maps(Preferences::US, "dL > US fl oz, Pa⁻¹ > psi⁻¹, Pa·s, µN·m, kcal/100 g, g/100 mL");
    assert_eq!((1 * FOOT_POUNDS).to_preferred(&Preferences::METRIC).unit(), JOULES);
    let torque = Torque::parse("1 ft·lbf").unwrap();
    assert_eq!(torque.to_preferred(&Preferences::METRIC).unit().to_string(), "N·m");
}

#[test]
fn a_compound_with_no_counterpart_maps_factor_by_factor() {
    assert_maps(
        Preferences::US,
        "m/s² > ft/s², L/min > US gal/min, kJ/kg > Btu/lb, °C/min > °F/min",
    );
    assert_maps(
        Preferences::US,
        "kWh/100 km > kWh/100 mi, min/km > min/mi, kW/m² > kW/ft², Ω/km > Ω/mi",
    );
    assert_maps(Preferences::METRIC, "lb/h > kg/h, gal/100 mi > L/100km, lb·ft² > kg·m²");
}

#[test]
fn what_is_the_same_everywhere_stays() {
    assert_maps(
        Preferences::US,
        "nm, mg, W, MW, kWh, kcal, K, mmHg, kn, nmi, rpm, dBm, Mbit/s, %, 1",
    );
    assert_maps(Preferences::US, "mg/L, µg/m³, mol/L, g/mol, µS/cm, cd/m², µSv/h, lbf/in², ft/min");
    assert_maps(Preferences::METRIC, "dm, bar, N/mm², km/L, PS, atm, kgf·cm");
}

#[test]
fn a_chosen_unit_serves_its_whole_kind_and_no_other() {
    measure::unit! {
        HANDSPANS: Length ["span", "span", "spans"] = 9 * INCHES;
    }
    let chosen = [BARS.to_any(), CELSIUS.to_any(), KNOTS.to_any(), METERS_PER_SECOND.to_any()];
    let mine = Preferences::US.units(&chosen);
    assert_maps(
        mine,
        "psi > bar, psig > barg, K > °C, Δ°F > Δ°C, mph > m/s, m > ft, kPa/s > psi/s",
    );
    let by_hand = [HANDSPANS.to_any(), NEWTON_METERS.to_any()];
    let mine = Preferences::US.units(&by_hand);
    assert_eq!((1 * YARDS).to_preferred(&mine).to_string(), "4 span");
    assert_eq!((1 * KILOJOULES).to_preferred(&mine).unit(), BTU);
    assert_eq!((2 * HANDSPANS).to_preferred(&Preferences::METRIC).to_string(), "2 span");
}

#[test]
fn a_users_kind_maps_and_has_a_menu() {
    measure::quantity! {
        Snap(SnapKind) "snap" = METERS / SECONDS^4;
        Altitude(AltitudeKind) "altitude" = METERS;
    }
    let snap = Snap::parse("0.6096 m/s^4").unwrap();
    assert_eq!(snap.to_preferred(&Preferences::US).to_string(), "2 ft/s⁴");
    let altitude = Altitude::parse("3048 m").unwrap();
    assert_eq!(altitude.to_preferred(&Preferences::US).to_string(), "10000 ft");
    assert!(AnyKind::of::<SnapKind>().units().eq([Unit::<Snap>::BASE.to_any()]));
    assert!(AnyKind::of::<AltitudeKind>().units().any(|unit| unit == FEET.to_any()));
}

#[test]
fn a_menu_goes_by_system_and_then_by_size() {
    let menu = |kind: AnyKind| kind.units().map(|u| u.to_string()).collect::<Vec<_>>().join(" ");
    let lengths = "nm µm mm cm dm m km µin mil in ft yd mi point nmi au";
    assert_eq!(menu(AnyKind::of::<kind::Length>()), lengths);
    assert_eq!(menu(AnyKind::of::<kind::Time>()), "fs ps ns µs ms s min h d wk yr kyr Myr Gyr");
    assert!(menu(AnyKind::of::<kind::Speed>()).ends_with("km/s in/min ft/min in/s ft/s mph kn"));
}

#[test]
fn significant_digits_round_the_number_as_it_is_written() {
    let cut = |number: f64, digits| (number * METERS).significant(digits).number();
    for thousandths in (1005..10_000).step_by(10) {
        let [number, up] = [thousandths, thousandths + 5].map(|n| f64::from(n) / 1000.0);
        assert_eq!((cut(number, 3), cut(-number, 3), cut(number, 4)), (up, -up, number));
    }
    assert_eq!([cut(9.996, 3), cut(1.234e-300, 2), cut(4.5e300, 1)], [10.0, 1.2e-300, 5e300]);
    assert_eq!([cut(0.145 * 100.0, 2), cut(26.0, 0), cut(0.0, 3)], [15.0, 30.0, 0.0]);
    assert_eq!([cut(0.1 + 0.2, 17), cut(0.1 + 0.2, usize::MAX)], [0.1 + 0.2; 2]);
    assert_eq!([cut(f64::MAX, 1), cut(f64::INFINITY, 1)], [f64::MAX, f64::INFINITY]);
    assert!(cut(f64::NAN, 3).is_nan());
}
