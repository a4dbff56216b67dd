//! A shortcut for an everyday unit that is typed in its symbols, however loosely: `MM`, `kg/m3`,
//! `KG/M3`, `W/mK`, `lb-ft`.
//!
//! The full search looks up every sense of every word, and then tries each combination. This goes
//! the other way: the index gives the few rows that have the text's letters, and the text is
//! compared with each. It gives up wherever a word could mean something else, so `None` is always
//! right. A test compares it with the search on every text that it can accept.

use super::reading::as_product;
use crate::catalog::{self, kind};
use crate::text::read::context::Context;
use crate::text::read::spelling::{self, SUPERSCRIPTS};
use crate::text::read::word;
use crate::unit::{AnyUnit, Atom, Factor, Kind, MAX_FACTORS};

/// Longer text is more likely in words, and is not tried.
const LONGEST: usize = 12;

/// The unit, if `text` is the symbols of an everyday row of the expected dimension.
#[inline]
pub(super) fn read(text: &str, context: &Context<'_>) -> Option<AnyUnit> {
    let wanted = context.expected.filter(|_| text.len() <= LONGEST && context.is_plain())?;
    let mut rows = word::rows_with_letters(text);
    let row = rows.find(|&row| {
        catalog::unit(row).dimension == wanted.dimension && is_spelled(row, text, context)
    })?;
    let unit = if catalog::packed(row).is_lone() { catalog::unit(row) } else { as_product(row) };
    Some(unit).filter(|unit| context.accepts(&unit.signature()))
}

/// Whether `text` is the factors of `row` in their order, and can be nothing else.
fn is_spelled(row: Atom, text: &str, context: &Context<'_>) -> bool {
    let factors = || catalog::packed(row).factors();
    let Some(typed) = Typed::read(factors(), text) else { return false };
    let words = || typed.words.iter().zip(factors());
    let is_unlisted = |word| word::spelled(word).all(|(_, role)| role != catalog::Role::First);
    // `MV` is megavolts as written, and so no guess at millivolts.
    let is_another_prefix = || {
        let symbol = |factor: Factor| catalog::spellings(factor.atom).symbol();
        catalog::packed(row).is_lone()
            && factors().all(|factor| text.chars().skip(1).eq(symbol(factor)))
    };
    match (typed.is_recased, typed.is_run_together) {
        (false, false) => true,
        (false, true) => context.may_guess,
        // `s/m` is a pace as written, and so no conductivity. `ML` may be either of two volumes.
        (true, false) => {
            context.may_guess
                && !spelling::is_mixed_case(text)
                && !is_another_prefix()
                && words().any(|(word, _)| is_unlisted(word))
                && !words().any(|(word, factor)| word::has_rival(word, factor))
        }
        (true, true) => false,
    }
}

/// How a text spells some factors.
struct Typed<'t> {
    /// The symbol of each, as it stands in the text.
    words: [&'t str; MAX_FACTORS],
    is_recased: bool,
    is_run_together: bool,
}

impl<'t> Typed<'t> {
    /// `None` unless the text is just these factors, with a slash or with negative powers.
    fn read(factors: impl Iterator<Item = Factor>, text: &'t str) -> Option<Self> {
        let mut typed =
            Self { words: [""; MAX_FACTORS], is_recased: false, is_run_together: false };
        let (mut rest, mut is_below, mut had_power) = (text, false, false);
        for (place, factor) in factors.enumerate() {
            match rest.as_bytes() {
                _ if place == 0 => {}
                [b'/', ..] if factor.power < 0 => (rest, is_below) = (&rest[1..], true),
                [b' ' | b'-', ..] if !had_power => rest = &rest[1..],
                // People run two symbols together under the line.
                _ if is_below && !typed.is_run_together => typed.is_run_together = true,
                _ => return None,
            }
            let tail = typed.symbol(factor, rest)?;
            typed.words[place] = &rest[..rest.len() - tail.len()];
            let power = if is_below { -factor.power } else { factor.power };
            (rest, had_power) = (after_power(power, tail)?, power != 1);
        }
        rest.is_empty().then_some(typed)
    }

    /// What follows the symbol of `factor` in `text`.
    #[inline]
    fn symbol(&mut self, factor: Factor, mut text: &'t str) -> Option<&'t str> {
        let mut symbol =
            factor.prefix.symbol().chars().chain(catalog::spellings(factor.atom).symbol());
        let is_force = || catalog::unit(factor.atom).dimension == kind::Force::DIMENSION;
        while let Some(wanted) = symbol.next() {
            let mut chars = text.chars();
            match (chars.next(), wanted) {
                (Some(c), _) if c == wanted || (c, wanted) == ('u', 'µ') => {}
                // In a compound every degree is a difference.
                (_, 'Δ') => continue,
                // `lb` is also the pound-force.
                (_, 'f') if is_force() && symbol.next().is_none() => break,
                (Some(c), _) if c.eq_ignore_ascii_case(&wanted) => self.is_recased = true,
                _ => return None,
            }
            text = chars.as_str();
        }
        Some(text)
    }
}

/// What follows `power` in `text`, where it is written as in `m3`, `m³` or `s-1`.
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

    use super::super::in_full;
    use super::*;
    use crate::catalog::KINDS;
    use crate::text::Parser;
    use crate::unit::Signature;

    /// Each way to write the row that the shortcut knows, and many that it does not.
    fn texts_of(row: Atom) -> Vec<String> {
        let mut texts = vec![String::new()];
        for factor in catalog::packed(row).factors() {
            let own: String = catalog::spellings(factor.atom).symbol().collect();
            let full = format!("{}{own}", factor.prefix.symbol());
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
        let (parser, mut faults, mut accepted) = (Parser::new(), vec![], 0);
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
                    match in_full(&text, &context) {
                        Ok(full) if is_same(&full) => {}
                        full => faults.push(format!("`{text}` is {quick}, and in full {full:?}")),
                    }
                }
            }
        }
        faults.dedup();
        assert!(faults.is_empty(), "{}", faults.join("\n"));
        assert!(accepted > 3000, "only {accepted} texts were compared");
    }
}
