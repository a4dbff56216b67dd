//! Tests that the rules for ambiguous text hold for every commonly typed ("everyday") symbol, and
//! not just for a few examples. Each test restates its rule from the manual, independently of the
//! parser's code.

extern crate std;

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::every_short_word::{everyday_units, read};
use super::round_trip::{assert_none, with_prefixes};
use super::{BareNumber, Context, Parser};
use crate::catalog::units::*;
use crate::catalog::{self, KINDS, Role, kind, usage};
use crate::error::{Error, ErrorKind};
use crate::quantity::AnyQuantity;
use crate::unit::{AnyKind, AnyUnit, Dimension, Kind, Signature};

fn quantity(text: &str, kind: Option<AnyKind>) -> Result<AnyQuantity, ErrorKind> {
    let (parser, expected) = (Parser::new(), kind.map(Signature::of_kind));
    parser.expecting(expected).quantity(text, BareNumber::Refused).map_err(|error| error.kind())
}

/// The everyday units that have a symbol, which excludes the unit of a pure number.
fn with_symbols() -> Vec<AnyUnit> {
    everyday_units().into_iter().filter(|unit| unit.packed.factor(0).is_some()).collect()
}

/// The everyday units that are one word and can be a factor of a compound.
fn factors() -> Vec<AnyUnit> {
    let mut units = with_symbols();
    units.retain(|unit| unit.packed.is_single_unit() && !unit.is_point() && unit.kind.is_some());
    units
}

fn every_kind() -> impl Iterator<Item = AnyKind> {
    KINDS.iter().map(|(_, kind)| *kind)
}

/// Each one-word spelling that has a secondary meaning, such as the minute for `m`, with the unit
/// of that meaning.
fn secondary_meanings() -> Vec<(&'static str, AnyUnit)> {
    let of_row = |atom| {
        let spellings = catalog::spellings(atom).with_role(Role::Second);
        spellings.map(move |word| (word, catalog::unit(atom)))
    };
    let is_one_word = |word: &str| word.chars().all(char::is_alphabetic);
    catalog::atoms().flat_map(of_row).filter(|(word, _)| is_one_word(word)).collect()
}

#[test]
fn two_numbers_with_a_slash_are_a_fraction_only_where_people_write_one() {
    let (simple, of_a_ruler) = ([(1, 250), (3, 4), (5, 8)], [(5, 12), (8, 16), (3, 2), (19, 4)]);
    let pairs = [(30, 60), (277, 480), (21, 4), (225, 8)];
    let takes_fractions = |unit: &AnyUnit| {
        let is_metric_or_of_no_system = |factor: crate::unit::Factor| {
            matches!(catalog::style(factor.atom).system(), None | Some(catalog::System::Metric))
        };
        let name = unit.kind.map_or("", AnyKind::name);
        matches!(name, "length" | "volume" | "mass")
            && !unit.packed.factors().any(is_metric_or_of_no_system)
            || name == "time"
            || [HORSEPOWER.to_any(), REVOLUTIONS.to_any()].contains(unit)
    };
    let (mut failures, mut with_fractions) = (vec![], 0);
    for unit in with_symbols() {
        with_fractions += usize::from(takes_fractions(&unit));
        let mut expect = |text: String, number: Option<f64>| {
            let expected = number.map(|number| AnyQuantity::new(number, unit));
            let outcome = quantity(&text, unit.kind);
            if outcome != expected.ok_or(ErrorKind::Ambiguous) {
                failures.push(format!("`{text}` is {outcome:?}"));
            }
        };
        for (terms, is_read) in
            [(&simple[..], true), (&of_a_ruler, takes_fractions(&unit)), (&pairs, false)]
        {
            for &(above, below) in terms {
                let fraction = f64::from(above) / f64::from(below);
                expect(format!("{above}/{below} {unit}"), is_read.then_some(fraction));
            }
        }
        expect(format!("2 8/128 {unit}"), Some(2.0625));
    }
    assert_none(&failures);
    assert!(with_fractions > 40, "only {with_fractions} units take fractions");
}

#[test]
fn a_quotient_of_two_symbols_of_one_dimension_is_a_pure_number_or_refused() {
    let (factors, mut failures) = (factors(), vec![]);
    let secondary = secondary_meanings();
    for above in &factors {
        for below in factors.iter().filter(|below| below.dimension == above.dimension) {
            let words = [above, below].map(ToString::to_string);
            // Only a secondary meaning could change the dimension, so try the kinds it can give.
            let [tops, bottoms] = words.each_ref().map(|word| {
                let others = secondary.iter().filter(|(second, _)| word.ends_with(second));
                others.map(|(_, unit)| unit.dimension).chain([above.dimension]).collect::<Vec<_>>()
            });
            let is_reachable = |kind: &AnyKind| {
                let is_it = |top: &Dimension, bottom| top.times(bottom, -1) == kind.0.dimension;
                kind.0.dimension != Dimension::NONE
                    && tops.iter().any(|top| bottoms.iter().any(|&bottom| is_it(top, bottom)))
            };
            for kind in every_kind().filter(is_reachable) {
                for text in ["/", "/100 ", " per "].map(|line| words.join(line)) {
                    failures
                        .extend(read(&text, Some(kind)).map(|unit| format!("`{text}` is {unit}")));
                }
            }
        }
    }
    assert_none(&failures);
}

#[test]
fn no_compound_takes_the_secondary_meanings_of_two_words() {
    let has_primary = |word: &str| {
        let is_first = |atom| catalog::spellings(atom).with_role(Role::First).any(|it| it == word);
        catalog::atoms().any(is_first)
    };
    let mut secondary = secondary_meanings();
    secondary.retain(|(word, unit)| has_primary(word) && unit.packed.is_single_unit());
    let (mut failures, mut tried) = (vec![], 0);
    for ((one, its_unit), (other, others_unit)) in
        secondary.iter().flat_map(|one| secondary.iter().map(move |other| (one, other)))
    {
        for (operator, power) in [("/", -1), (" ", 1), ("·", 1)] {
            let dimension = its_unit.dimension.times(others_unit.dimension, power);
            for kind in every_kind().filter(|kind| kind.0.dimension == dimension) {
                let text = format!("{one}{operator}{other}");
                tried += 1;
                let is_both = |unit: &AnyUnit| {
                    let atoms =
                        [its_unit, others_unit].map(|unit| unit.packed.factor(0).map(|f| f.atom));
                    unit.packed.factors().map(|factor| Some(factor.atom)).eq(atoms)
                };
                let unit = read(&text, Some(kind)).ok().filter(is_both);
                failures.extend(unit.map(|unit| format!("`{text}` is {unit}")));
            }
        }
    }
    assert_none(&failures);
    assert!(tried > 500, "only {tried} compounds were tried");
}

#[test]
fn m_is_not_a_minute_under_a_power() {
    let mut failures = vec![];
    for unit in factors().into_iter().chain([ONE.to_any()]) {
        for (written, power) in [("m⁻¹", -1), ("m-1", -1), ("m^-2", -2), ("m2", 2), ("M-1", -1)]
        {
            let (text, dimension) =
                (format!("{unit} {written}"), unit.dimension.times(kind::Time::DIMENSION, power));
            let text = text.trim_start_matches(['1', ' ']);
            for kind in every_kind().filter(|kind| kind.0.dimension == dimension) {
                let minutes = |unit: &AnyUnit| {
                    let powers = unit.packed.factors().filter(|f| f.atom == usage::atom(MINUTES));
                    powers.map(|factor| factor.power).sum::<i8>()
                };
                let found =
                    read(text, Some(kind)).ok().filter(|it| minutes(it) == minutes(&unit) + power);
                failures.extend(found.map(|unit| format!("`{text}` is {unit}")));
            }
        }
    }
    assert_none(&failures);
}

#[test]
fn a_rare_secondary_meaning_and_a_ucum_code_are_read_only_in_their_own_case() {
    let (mut failures, mut tried) = (vec![], 0);
    for atom in catalog::atoms() {
        let (unit, spellings) = (catalog::unit(atom), catalog::spellings(atom));
        let rare = spellings
            .with_role(Role::Second)
            .filter(|_| usage::WITH_RARE_SECONDARY_MEANING.contains(&atom));
        let codes = spellings.all.split('|').filter(|spelling| spelling.ends_with(']'));
        for spelling in rare.chain(codes) {
            tried += 1;
            assert_eq!(read(spelling, unit.kind), Ok(unit), "{spelling}");
            let others = [spelling.to_uppercase(), spelling.to_lowercase()];
            let is_read = |text: &&String| *text != spelling && read(text, unit.kind) == Ok(unit);
            failures
                .extend(others.iter().filter(is_read).map(|text| format!("`{text}` is {unit}")));
        }
    }
    assert_none(&failures);
    assert!(tried > 50, "only {tried} spellings were tried");
}

#[test]
fn a_percent_sign_multiplies_a_unit_only_with_a_sign_for_it() {
    let mut failures = vec![];
    for unit in factors().into_iter().filter(|unit| unit.dimension != Dimension::NONE) {
        for kind in [unit.kind, None] {
            let apart = ["%", "percent", "‰"]
                .map(|sign| [format!("{sign} {unit}"), format!("{unit} {sign}")]);
            // `mol %` is a name for the percent.
            let is_a_product = |found: &AnyUnit| found.dimension != Dimension::NONE;
            for text in apart.as_flattened() {
                let product = read(text, kind).ok().filter(is_a_product);
                failures.extend(product.map(|unit| format!("`{text}` is {unit}")));
            }
            let text = format!("%·{unit}");
            if !unit.dimension.has_decibels() && read(&text, kind).is_err() {
                failures.push(format!("`{text}` is refused"));
            }
        }
    }
    assert_none(&failures);
}

#[test]
fn a_torque_times_a_speed_of_rotation_never_lacks_its_two_pi() {
    let spellings_of = |kind: AnyKind| {
        let units = with_symbols().into_iter().filter(move |unit| unit.kind == Some(kind));
        let rows = catalog::atoms().filter(move |&atom| catalog::kind_of(atom) == kind);
        let listed = rows.flat_map(|atom| catalog::spellings(atom).with_role(Role::First));
        let written = units.flat_map(|unit| [format!("{unit}"), format!("{unit:#}")]);
        written.chain(listed.map(String::from)).collect::<Vec<_>>()
    };
    let (torque, rotation) =
        (AnyKind::of::<kind::Torque>(), AnyKind::of::<kind::AngularVelocity>());
    let power = AnyKind::of::<kind::Power>();
    let mut failures = vec![];
    for speed in spellings_of(rotation) {
        for moment in spellings_of(torque) {
            for text in [format!("{moment} {speed}"), format!("{speed}*{moment}")] {
                failures.extend(read(&text, Some(power)).map(|unit| format!("`{text}` is {unit}")));
            }
        }
        for text in spellings_of(power).iter().map(|power| format!("{power}/({speed})")) {
            failures.extend(read(&text, Some(torque)).map(|unit| format!("`{text}` is {unit}")));
        }
    }
    assert_none(&failures);
}

#[test]
fn a_quantity_may_be_restated_in_any_other_unit_of_its_kind_if_the_two_agree() {
    let (units, mut failures) = (with_symbols(), vec![]);
    for (index, unit) in units.iter().enumerate() {
        let is_another = |other: &&AnyUnit| other.kind == unit.kind && *other != unit;
        let Some(other) = units[index..].iter().chain(&units).find(is_another) else { continue };
        let first = AnyQuantity::new(40.0, *unit);
        for (number, expected) in [(40.5, Ok(first)), (47.0, Err(ErrorKind::Ambiguous))] {
            let again = AnyQuantity::new(number, *unit).try_to(*other).unwrap();
            let text = format!("{first} ({again})");
            let outcome = quantity(&text, unit.kind);
            if outcome != expected {
                failures.push(format!("`{text}` is {outcome:?}"));
            }
        }
    }
    assert_none(&failures);
}

#[test]
fn a_field_reads_its_own_unit_and_any_name_and_both_spellings_that_the_error_for_a_typo_offers() {
    let parser = Parser::new();
    let all: Vec<_> = catalog::atoms().flat_map(with_prefixes).collect();
    let written: Vec<_> =
        all.iter().map(|unit| (unit, format!("{unit}"), format!("{unit:#}"))).collect();
    let (mut failures, mut typos) = (vec![], 0);
    for field in &with_symbols() {
        let context =
            Context { stored_in: Some(field), ..parser.for_field(field.kind, Some(field)) };
        let read = |text: &str| context.unit(text).map_err(Error::from);
        for (unit, symbol, name) in written.iter().filter(|(unit, ..)| unit.kind == field.kind) {
            let Err(error) = read(symbol) else { continue };
            let (message, text) = (error.to_string(), format!("2 {symbol}"));
            let offered: Vec<_> =
                message.rsplit('`').skip(1).step_by(2).take(2).map(read).collect();
            typos += 1;
            let is_answered = error.kind() == ErrorKind::Ambiguous
                && matches!(offered[..], [Ok(meant), Ok(as_written)] if as_written == **unit && meant != **unit);
            // The fast path for an exact spelling must refuse it too.
            let is_refused_on_the_fast_path = context.quantity(&text, BareNumber::Refused).is_err();
            if *unit == field || read(name).is_err() || !is_answered || !is_refused_on_the_fast_path
            {
                failures.push(format!("for a field in {field}: {message}"));
            }
        }
    }
    assert_none(&failures);
    assert!(typos > 500, "only {typos} typos were found");
}
