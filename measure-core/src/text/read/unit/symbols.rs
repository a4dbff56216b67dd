//! A fast path for a commonly typed ("everyday") unit written in symbols, even sloppily: `MM`,
//! `kg/m3`, `KG/M3`, `W/mK`, `lb-ft`.
//!
//! The full search looks up every meaning of every word, and then tries each combination. This
//! module works the other way around: it asks the index for the few units of the catalogue
//! (*rows*) that have the same letters as the text, and compares the text with each.
//!
//! It gives up whenever a word could mean something else, which is safe because the full search
//! then runs. The test below checks that the two agree.

use super::interpretation::as_product;
use crate::catalog::{self, kind};
use crate::text::read::context::Context;
use crate::text::read::spelling::{self, SUPERSCRIPTS};
use crate::text::read::word;
use crate::unit::{AnyUnit, Atom, Factor, Kind, MAX_FACTORS};

/// The longest text that is tried, in bytes. Longer text is more likely to be spelled out in words.
const LONGEST: usize = 12;

/// Returns the unit if `text` is the symbols of an everyday row of the expected kind.
#[inline]
pub(super) fn read(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let wanted =
        context.expected.filter(|_| text.len() <= LONGEST && context.has_default_spellings())?;
    let mut rows = word::rows_with_letters(text);
    let row = rows.find(|&row| {
        catalog::unit(row).dimension == wanted.dimension && is_spelled(row, text, context)
    })?;
    let unit =
        if catalog::packed(row).is_single_unit() { catalog::unit(row) } else { as_product(row) };
    Some(unit).filter(|unit| context.accepts(&unit.signature()))
}

/// Whether `text` spells the factors of `row` in order, and cannot mean anything else.
fn is_spelled(row: Atom, text: &str, context: &Context<'_>) -> bool {
    let factors = || catalog::packed(row).factors();
    let Some(typed) = TypedSymbols::read(factors(), text) else { return false };
    let words = || typed.words.iter().zip(factors());
    let has_no_default_meaning =
        |word| word::spelled(word).all(|(_, role)| role != catalog::Role::First);
    // `MV` is the correct symbol for megavolts, so it must not be guessed to be millivolts.
    let is_another_prefix = || {
        let symbol = |factor: Factor| catalog::spellings(factor.atom).symbol();
        catalog::packed(row).is_single_unit()
            && factors().all(|factor| text.chars().skip(1).eq(symbol(factor)))
    };
    match (typed.is_recased, typed.is_run_together) {
        (false, false) => true,
        (false, true) => context.may_guess,
        // `s/m` is a pace as written, so it must not be guessed to be `S/m`: some word must be no
        // unit as it stands. Nor may a word have a rival, as `ML` has in `mL` and the megaliter.
        (true, false) => {
            context.may_guess
                && !spelling::is_mixed_case(text)
                && !is_another_prefix()
                && words().any(|(word, _)| has_no_default_meaning(word))
                && !words().any(|(word, factor)| word::has_other_meaning(word, factor))
        }
        (true, true) => false,
    }
}

/// The result of matching text against the symbols of a row's factors.
struct TypedSymbols<'t> {
    /// The slice of the text that matched each factor.
    words: [&'t str; MAX_FACTORS],
    /// Whether any letter was in the wrong case.
    is_recased: bool,
    /// Whether two symbols had no separator between them.
    is_run_together: bool,
}

impl<'t> TypedSymbols<'t> {
    /// Matches all of `text` against `factors`, written with a slash or with negative powers.
    fn read(factors: impl Iterator<Item = Factor>, text: &'t str) -> Option<Self> {
        let mut typed =
            Self { words: [""; MAX_FACTORS], is_recased: false, is_run_together: false };
        let (mut rest, mut in_denominator, mut had_power) = (text, false, false);
        for (index, factor) in factors.enumerate() {
            match rest.as_bytes() {
                _ if index == 0 => {}
                [b'/', ..] if factor.power < 0 => (rest, in_denominator) = (&rest[1..], true),
                [b' ' | b'-', ..] if !had_power => rest = &rest[1..],
                // One separator may be left out in a denominator, as in `W/mK`.
                _ if in_denominator && !typed.is_run_together => typed.is_run_together = true,
                _ => return None,
            }
            let tail = typed.strip_symbol(factor, rest)?;
            typed.words[index] = &rest[..rest.len() - tail.len()];
            let power = if in_denominator { -factor.power } else { factor.power };
            (rest, had_power) = (after_power(power, tail)?, power != 1);
        }
        rest.is_empty().then_some(typed)
    }

    /// Strips the symbol of `factor` from the start of `text`, and sets `is_recased` if a letter
    /// has the wrong case.
    #[inline]
    fn strip_symbol(&mut self, factor: Factor, mut text: &'t str) -> Option<&'t str> {
        let mut symbol =
            factor.prefix.symbol().chars().chain(catalog::spellings(factor.atom).symbol());
        let is_force = || catalog::unit(factor.atom).dimension == kind::Force::DIMENSION;
        while let Some(wanted) = symbol.next() {
            let mut chars = text.chars();
            match (chars.next(), wanted) {
                (Some(c), _) if c == wanted || (c, wanted) == ('u', 'µ') => {}
                // The `Δ` is optional, since a degree in a compound is always a difference.
                (_, 'Δ') => continue,
                // The final `f` of a force is optional: `lb` may be `lbf`.
                (_, 'f') if is_force() && symbol.next().is_none() => break,
                (Some(c), _) if c.eq_ignore_ascii_case(&wanted) => self.is_recased = true,
                _ => return None,
            }
            text = chars.as_str();
        }
        Some(text)
    }
}

/// Strips `power` from the start of `text`, where it is written as in `m3`, `m³` or `s-1`.
#[inline]
fn after_power(power: i8, text: &str) -> Option<&str> {
    let digit = char::from_digit(power.unsigned_abs().into(), 10)?;
    match power {
        1 => Some(text),
        ..=0 => text.strip_prefix('-')?.strip_prefix(digit),
        _ => text.strip_prefix([digit, SUPERSCRIPTS[power as usize]]),
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::{String, ToString};
    use std::vec::Vec;
    use std::{format, vec};

    use super::super::full_search;
    use super::*;
    use crate::catalog::KINDS;
    use crate::text::Parser;
    use crate::unit::Signature;

    /// Generates every way to write `row` that the fast path accepts, and many that it does not.
    fn texts_of(row: Atom) -> Vec<String> {
        let mut texts = vec![String::new()];
        for factor in catalog::packed(row).factors() {
            let unprefixed: String = catalog::spellings(factor.atom).symbol().collect();
            let full = format!("{}{unprefixed}", factor.prefix.symbol());
            let short = full.replace('Δ', "");
            let mut symbols =
                vec![short.replace('µ', "u"), short.trim_end_matches('f').into(), short, full];
            symbols.sort();
            symbols.dedup();
            let size = factor.power.unsigned_abs();
            let powers = [
                "".into(),
                size.to_string(),
                SUPERSCRIPTS[usize::from(size)].into(),
                format!("-{size}"),
            ];
            let mut longer = vec![];
            for text in &texts {
                for gap in if text.is_empty() { &[""][..] } else { &["", " ", "-", "/"] } {
                    for symbol in &symbols {
                        longer.extend(
                            powers.iter().map(|power| format!("{text}{gap}{symbol}{power}")),
                        );
                    }
                }
            }
            texts = longer;
        }
        let in_each_case =
            |text: String| [text.to_ascii_uppercase(), text.to_ascii_lowercase(), text];
        texts.into_iter().flat_map(in_each_case).collect()
    }

    #[test]
    fn the_shortcut_gives_what_the_full_search_does() {
        let (parser, mut failures, mut accepted) = (Parser::new(), vec![], 0);
        for row in catalog::atoms().filter(|&row| catalog::is_of_everyday_symbols(row)) {
            let kinds = KINDS.iter().map(|(_, kind)| Signature::of_kind(*kind));
            let alike = kinds.filter(|kind| kind.dimension == catalog::unit(row).dimension);
            let expectations: Vec<_> = alike.chain([as_product(row).signature()]).collect();
            for text in texts_of(row) {
                for (&expected, may_guess) in
                    expectations.iter().flat_map(|e| [(e, true), (e, false)])
                {
                    let context = Context { may_guess, ..parser.expecting(Some(expected)) };
                    let Some(quick) = read(&text, &context) else { continue };
                    accepted += 1;
                    let is_same = |full: &AnyUnit| {
                        full.packed.is_identical(&quick.packed) && full.kind == quick.kind
                    };
                    match full_search(&text, &context) {
                        Ok(full) if is_same(&full) => {}
                        full => failures.push(format!("`{text}` is {quick}, and in full {full:?}")),
                    }
                }
            }
        }
        failures.dedup();
        assert!(failures.is_empty(), "{}", failures.join("\n"));
        assert!(accepted > 3000, "only {accepted} texts were compared");
    }
}
