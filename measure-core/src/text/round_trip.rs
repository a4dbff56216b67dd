//! Tests that every spelling in the catalogue parses, and that formatted text parses back.

extern crate std;

use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::{BareNumber, Parser, Volumes};
use crate::catalog::{self, KINDS, Role};
use crate::quantity::AnyQuantity;
use crate::unit::{AnyUnit, Atom, Compound, Divisor, Prefix, Signature};

pub(super) fn assert_none(failures: &[String]) {
    assert!(
        failures.is_empty(),
        "{} failures:\n{}",
        failures.len(),
        failures[..failures.len().min(40)].join("\n")
    );
}

/// The unit of a catalogue row, alone and with each prefix that it accepts.
pub(super) fn with_prefixes(atom: Atom) -> impl Iterator<Item = AnyUnit> {
    let prefixes =
        Prefix::ALL[1..].iter().filter(move |prefix| catalog::accepts_prefix(**prefix, atom));
    let unit = catalog::unit(atom);
    let prefixed =
        prefixes.map(move |&prefix| AnyUnit { packed: unit.packed.prefixed(prefix), ..unit });
    [unit].into_iter().chain(prefixed)
}

/// Formats `quantity` in each style, and checks that it parses back with US and imperial volumes,
/// and with and without an expected kind.
fn check_round_trip(quantity: AnyQuantity, failures: &mut Vec<String>) {
    let ascii = format!("{}", quantity.ascii());
    if !ascii.is_ascii() {
        failures.push(format!("`{ascii}` is not ASCII"));
    }
    let typed = quantity.kind().map(Signature::of_kind);
    for text in [format!("{quantity}"), format!("{quantity:#}"), format!("{quantity:e}"), ascii] {
        for (volumes, expected) in
            [(Volumes::Us, None), (Volumes::Imperial, None), (Volumes::Imperial, typed)]
        {
            let parser = Parser::new().volumes(volumes);
            match parser.expecting(expected).quantity(&text, BareNumber::Ratio) {
                Ok(read) if read == quantity && read.number == quantity.number => {}
                Ok(read) => {
                    return failures.push(format!("`{text}` ({quantity:?}) is read as {read:?}"));
                }
                Err(error) => return failures.push(format!("{error}")),
            }
        }
    }
}

#[test]
fn every_spelling_is_read_as_its_own_unit() {
    let (parser, mut failures) = (Parser::new(), vec![]);
    for atom in catalog::atoms() {
        let (unit, spellings) = (catalog::unit(atom), catalog::spellings(atom));
        let typed = Some(Signature::of_kind(catalog::kind_of(atom)));
        let all = spellings.all.split_terminator('|').map(|spelling| (spelling, typed));
        for (spelling, expected) in all.chain(spellings.with_role(Role::First).map(|s| (s, None))) {
            // The space at the end keeps the text off the fast path.
            for text in [format!("2 {spelling}"), format!("2 {spelling} ")] {
                let read = parser.expecting(expected).quantity(&text, BareNumber::Refused);
                if !read.is_ok_and(|read| read.number == 2.0 && read.unit == unit) {
                    failures.push(format!("`{text}` is not in {unit}: {read:?}"));
                }
            }
        }
    }
    assert_none(&failures);
}

#[test]
fn a_prefixed_name_is_read_alike_on_the_fast_path_and_off_it() {
    let parser = Parser::new();
    let read = |text: &str| {
        let read = parser.expecting(None).quantity(text, BareNumber::Refused).ok()?;
        Some((format!("{read}"), read.kind()))
    };
    for spelling in
        catalog::atoms().map(catalog::spellings).flat_map(|row| row.with_role(Role::First))
    {
        for prefix in ["kilo", "milli", "centi", "micro", "mega"] {
            let text = format!("2 {prefix}{spelling}");
            assert_eq!(read(&text), read(&format!("{text} ")), "{text}");
        }
    }
}

#[test]
fn no_spelling_has_two_meanings_within_a_kind() {
    for (name, kind) in KINDS {
        let mut seen = std::collections::BTreeMap::new();
        for atom in catalog::atoms().filter(|atom| catalog::kind_of(*atom) == *kind) {
            for spelling in catalog::spellings(atom).all.split_terminator('|') {
                assert_eq!(*seen.entry(spelling).or_insert(atom), atom, "`{spelling}` in {name}");
            }
        }
    }
}

#[test]
fn every_unit_reads_back_with_every_prefix_that_it_takes() {
    let mut failures = vec![];
    for unit in catalog::atoms().flat_map(with_prefixes) {
        check_round_trip(
            AnyQuantity::new(if unit.packed.is_single_unit() { 1.0 } else { 2.5 }, unit),
            &mut failures,
        );
    }
    assert_none(&failures);
}

/// A new spelling must not take over the symbol of a prefixed unit, which may be in stored files.
#[test]
fn only_these_prefixed_symbols_mean_something_else() {
    let named = catalog::atoms().filter(|&atom| catalog::style(atom).is_named());
    let in_full = named.flat_map(with_prefixes).filter_map(|unit| {
        let prefix = unit.packed.factor(0).filter(|factor| factor.prefix != Prefix::None)?.prefix;
        Some(format!("{unit}")).filter(|text| text.starts_with(prefix.name()))
    });
    let mut in_full: Vec<_> = in_full.collect();
    in_full.sort();
    assert_eq!(
        in_full.join(" "),
        "kilotonne megafarad megahenry megaliter megatesla petafarad petasiemens \
         ronnatesla teraroentgen"
    );
}

#[test]
fn the_ascii_form_of_a_symbol_is_not_displaced_by_a_new_alias() {
    let units = catalog::atoms().filter(|&atom| catalog::style(atom).is_named()).map(catalog::unit);
    let forms =
        units.filter(|unit| !format!("{unit}").is_ascii()).map(|unit| format!("{}", unit.ascii()));
    assert_eq!(
        forms.collect::<Vec<_>>().join(" "),
        "angstrom uin permille deg umHg mmH2O cmH2O mH2O inH2O ftH2O degC degF degR \
         delta_K delta_degC delta_degF delta_degR ohm abohm statohm dBuV"
    );
}

#[test]
fn any_number_in_any_compound_reads_back() {
    let (mut random, mut failures) = (fastrand::Rng::with_seed(811), vec![]);
    let atoms: Vec<_> = catalog::atoms()
        .filter(|&atom| catalog::packed(atom).is_single_unit() && !catalog::unit(atom).is_point())
        .collect();
    for _ in 0..1500 {
        let mut compound = Compound::ONE;
        let count = random.usize(2..=4);
        let power = |_| [1, 1, 1, -1, -1, -1, 2, -2, 3, -3, 4, -12][random.usize(..12)];
        let mut powers: Vec<i8> = (0..count).map(power).collect();
        // The size limit is checked after each factor, so multiply in the order of formatting.
        powers.sort_by_key(|power| *power < 0);
        let has_denominator = powers[count - 1] < 0;
        let mut built = powers.into_iter().try_for_each(|power| {
            let units: Vec<_> = with_prefixes(atoms[random.usize(..atoms.len())]).collect();
            let unit = units[if random.bool() { 0 } else { random.usize(..units.len()) }];
            compound.multiply(&unit, power)
        });
        if has_denominator && random.u8(..4) == 0 {
            let divisor = Divisor::new(random.u128(1..1000), random.i32(-2..4)).unwrap();
            built = built.and(compound.divide(divisor));
        }
        let number = match random.u8(..3) {
            0 => f64::from(random.i32(-2000..2000)),
            1 => f64::from(random.i32(..)) / 1000.0,
            _ => f64::from_bits(random.u64(..)),
        };
        // Neither parsing nor arithmetic can produce decibels times a unit.
        if built.is_ok() && number.is_finite() && !compound.finish().is_decibels_times_unit() {
            check_round_trip(AnyQuantity::new(number, compound.finish()), &mut failures);
        }
    }
    assert_none(&failures);
}
