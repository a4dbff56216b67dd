//! Tests that the parser never invents a unit: any word of up to three letters is refused, is a
//! correct spelling, or is guessed to be an *everyday* unit, one that the catalogue marks as
//! commonly typed.
//!
//! The correct spellings are computed here from the catalogue by brute force, without the parser's
//! index.

extern crate std;

use std::collections::HashMap;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::Parser;
use super::round_trip::{assert_none, with_prefixes};
use crate::catalog::units::{CYCLES_PER_MINUTE, REVOLUTIONS_PER_MINUTE};
use crate::catalog::{self, KINDS, Role, usage};
use crate::error::ErrorKind;
use crate::unit::{AnyKind, AnyUnit, Atom, Dimension, Factor, Prefix, Signature};

type UnitsBySpelling = HashMap<String, Vec<AnyUnit>>;

/// Maps each spelling that has one of `roles`, with and without each prefix symbol, to its units.
fn units_by_spelling(roles: &[Role]) -> UnitsBySpelling {
    let mut words = UnitsBySpelling::new();
    for atom in catalog::atoms() {
        for unit in with_prefixes(atom) {
            let prefix = prefix_on(atom, &unit);
            let symbols =
                if prefix == Prefix::Micro { vec!["µ", "u", "mc"] } else { vec![prefix.symbol()] };
            let spellings = roles.iter().flat_map(|role| catalog::spellings(atom).with_role(*role));
            for spelling in spellings.map(|spelling| spelling.replace([' ', '_', '-'], "")) {
                for symbol in &symbols {
                    let units = words.entry(format!("{symbol}{spelling}")).or_default();
                    let degree =
                        usage::difference_of(atom).map(|degree| catalog::prefixed(prefix, degree));
                    units.extend([unit].into_iter().chain(degree));
                }
            }
        }
    }
    words
}

/// The prefix that was added to the catalogue's unit `atom` to make `unit`.
fn prefix_on(atom: Atom, unit: &AnyUnit) -> Prefix {
    let is_bare = unit.packed.is_written_as(catalog::packed(atom));
    if is_bare { Prefix::None } else { unit.packed.factor(0).unwrap().prefix }
}

pub(super) fn everyday_units() -> Vec<AnyUnit> {
    let of_row = |atom| {
        with_prefixes(atom).filter(move |unit| catalog::is_everyday(prefix_on(atom, unit), atom))
    };
    catalog::atoms().flat_map(of_row).collect()
}

pub(super) fn read(text: &str, kind: Option<AnyKind>) -> Result<AnyUnit, ErrorKind> {
    Parser::new().expecting(kind.map(Signature::of_kind)).unit(text).map_err(|error| error.kind())
}

fn words_of_up_to_three_letters() -> Vec<String> {
    let letters = || ('a'..='z').chain('A'..='Z');
    let longer = |words: &[String]| -> Vec<_> {
        words.iter().flat_map(|word| letters().map(move |c| format!("{word}{c}"))).collect()
    };
    let one = longer(&[String::new()]);
    let two = longer(&one);
    [longer(&two), two, one].concat()
}

/// Returns a function that lists the dimensions that a word might be guessed to have: in another
/// case, as a plural, or as two symbols.
fn dimensions_of_pieces(written: &UnitsBySpelling) -> impl Fn(&str) -> Vec<Dimension> {
    let mut in_any_case = UnitsBySpelling::new();
    for (word, units) in written {
        in_any_case.entry(word.to_lowercase()).or_default().extend(units);
    }
    move |word| {
        let of = |words: &UnitsBySpelling, word: &str| -> Vec<_> {
            words.get(word).into_iter().flatten().map(|unit| unit.dimension).collect()
        };
        let lower = word.to_lowercase();
        let mut all = [&*lower, lower.trim_end_matches(['s', 'a', 'g'])]
            .map(|w| of(&in_any_case, w))
            .concat();
        for (head, tail) in (1..word.len()).map(|at| word.split_at(at)) {
            for head in of(written, head) {
                all.extend(of(written, tail).into_iter().map(|tail| head.times(tail, 1)));
            }
        }
        all
    }
}

#[test]
fn a_short_word_is_refused_or_read_as_written_or_guessed_as_an_everyday_unit() {
    let (written, everyday) =
        (units_by_spelling(&[Role::First, Role::Second, Role::Alone]), everyday_units());
    let is_written = |word: &str, unit: &AnyUnit| {
        // A name may be in any case, and a pressure may have a gauge or absolute suffix.
        let is_named = || format!("{unit:#}").to_lowercase().starts_with(&word.to_lowercase());
        let forms = [Some(word), word.strip_suffix(['a', 'A', 'g', 'G'])].into_iter().flatten();
        let is_it =
            |known: &AnyUnit| known == unit || known.is_pressure() && known.to_gauge() == *unit;
        forms.filter_map(|form| written.get(form)).any(|units| units.iter().any(is_it))
            || is_named()
    };
    let is_everyday_unit = |unit: &AnyUnit| {
        let is_everyday = |factor: Factor| catalog::is_everyday(factor.prefix, factor.atom);
        unit.packed.factors().all(is_everyday)
            || everyday.iter().any(|e| e.packed.is_written_as(&unit.packed))
    };
    let (dimensions_of_pieces, mut failures, mut parses) =
        (dimensions_of_pieces(&written), vec![], 0);
    for (turn, word) in words_of_up_to_three_letters().iter().enumerate() {
        // Every word with every kind is 14 million parses, which only `--release` runs. A debug
        // build tries a three-letter word with the kinds that its pieces suggest, and one other.
        let suggested = dimensions_of_pieces(word);
        let kinds = KINDS.iter().enumerate().filter(|(index, (_, kind))| {
            !cfg!(debug_assertions)
                || word.len() < 3
                || *index == turn % KINDS.len()
                || suggested.contains(&kind.0.dimension)
        });
        for kind in kinds.map(|(_, (_, kind))| Some(*kind)).chain([None]) {
            let Ok(unit) = read(word, kind) else { continue };
            parses += 1;
            if !is_written(word, &unit) && !is_everyday_unit(&unit) {
                failures.push(format!("`{word}` as {kind:?} is {unit}"));
            }
        }
    }
    assert_none(&failures);
    assert!(parses > 3000, "only {parses} parses were checked");
}

#[test]
fn an_everyday_symbol_is_of_no_other_dimension_but_by_its_secondary_meanings() {
    let secondary = units_by_spelling(&[Role::Second, Role::Alone]);
    let is_secondary = |text: &str, unit: &AnyUnit| {
        secondary.get(&text.replace(' ', "")).is_some_and(|units| units.contains(unit))
    };
    // In a compound, each factor must be unchanged or a secondary meaning of its symbol.
    let by_factors = |written: &AnyUnit, read: &AnyUnit| {
        let pairs = || written.packed.factors().zip(read.packed.factors());
        written.packed.factors().count() == read.packed.factors().count()
            && pairs().all(|(a, b)| {
                let [a, b] =
                    [(a, written), (b, read)].map(|(f, whole)| catalog::unit_of(f, &whole.packed));
                a == b || is_secondary(&format!("{a}"), &b)
            })
    };
    let (everyday, mut failures) = (everyday_units(), vec![]);
    assert!(everyday.len() > 500);
    for unit in &everyday {
        let is_another = |kind: &&(_, AnyKind)| {
            let dimension = kind.1.0.dimension;
            dimension != unit.dimension
                && unit.signature().relation_to(&Signature::of_kind(kind.1)).is_none()
        };
        for text in [format!("{unit}"), format!("{}", unit.ascii())] {
            for (_, kind) in KINDS.iter().filter(is_another) {
                let Ok(read) = read(&text, Some(*kind)) else { continue };
                let is_fuel_upside_down = read.dimension == unit.dimension;
                let is_on_a_nameplate =
                    *unit == CYCLES_PER_MINUTE.to_any() && read == REVOLUTIONS_PER_MINUTE.to_any();
                let is_by_secondary_meaning = is_secondary(&text, &read) || by_factors(unit, &read);
                if !is_fuel_upside_down && !is_on_a_nameplate && !is_by_secondary_meaning {
                    failures.push(format!("`{text}` as {kind} is {read}"));
                }
            }
        }
    }
    assert_none(&failures);
}
