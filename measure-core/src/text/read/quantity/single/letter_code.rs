//! Parses values whose unit is shortened to a letter or two: component values such as `10k`, `4k7`
//! and `3V3` (IEC 60062), and Kubernetes sizes such as `128Mi`.
//!
//! These are accepted only where their kind is expected, since `10k` does not say what it measures.

use super::sum::Sum;
use crate::catalog::ambiguities::Advice;
use crate::catalog::units;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number::{self, Numeral};
use crate::text::read::word::{Meaning, primary_candidate};
use crate::text::read::{spelling, unit};
use crate::unit::AnyUnit;
use crate::unit::Prefix::{self, *};

/// The shorthand for one unit, such as the ohm.
struct LetterCode {
    unit: AnyUnit,
    /// Each letter that can stand for the unit, with the prefix that it implies.
    letters: &'static [(&'static str, Prefix)],
    positions: LetterPositions,
}

/// Where the letter of a code may appear in the number.
#[derive(PartialEq)]
enum LetterPositions {
    /// After the number, as in `10k`.
    After,
    /// In place of the decimal mark, as in `4k7`.
    Within,
    Either,
}

#[rustfmt::skip]
static CODES: [LetterCode; 7] = {
    const SMALL: &[(&str, Prefix)] = &[("p", Pico), ("n", Nano), ("u", Micro), ("µ", Micro), ("m", Milli)];
    const LARGE: &[(&str, Prefix)] = &[
        ("R", None), ("r", None), ("k", Kilo), ("K", Kilo), ("M", Mega), ("Meg", Mega), ("meg", Mega), ("G", Giga),
    ];
    const BINARY: &[(&str, Prefix)] =
        &[("Ki", Kibi), ("Mi", Mebi), ("Gi", Gibi), ("Ti", Tebi), ("Pi", Pebi), ("Ei", Exbi)];
    [
        LetterCode { unit: units::OHMS.to_any(), letters: LARGE, positions: LetterPositions::Either },
        LetterCode { unit: units::FARADS.to_any(), letters: SMALL, positions: LetterPositions::Either },
        LetterCode { unit: units::HENRIES.to_any(), letters: SMALL, positions: LetterPositions::Either },
        LetterCode { unit: units::VOLTS.to_any(), letters: &[("V", None), ("v", None)], positions: LetterPositions::Within },
        LetterCode { unit: units::AMPERES.to_any(), letters: &[("A", None)], positions: LetterPositions::Within },
        LetterCode { unit: units::WATTS.to_any(), letters: &[("W", None)], positions: LetterPositions::Within },
        LetterCode { unit: units::BYTES.to_any(), letters: BINARY, positions: LetterPositions::After },
    ]
};

/// The parts of text such as `4k7 Ω`.
struct CodePieces<'t> {
    number: Numeral,
    letters: &'t str,
    /// Whether the letters follow the digits with no space.
    is_attached: bool,
    /// Whether the letters are in place of the decimal mark.
    has_decimals: bool,
    /// The text after the code, such as `Ω`. It may be empty.
    unit: &'t str,
}

/// Returns `None` if `text` is not a code for the expected kind. If no kind is expected, a code is
/// an error that asks for the full unit, unless the text is also an ordinary unit, as `5m` is.
#[inline]
pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Option<Result<Sum, Cause<'t>>> {
    static LEFT_OUT: Advice = Advice {
        meant: Some("a component value or a size in bytes, written in shorthand"),
        write: "the unit in full, as in `4.7 kΩ` or `128 MiB`",
    };
    let Some(expected) = context.expected else {
        let pieces = split(text, context)?;
        let is_code = (pieces.is_attached || !pieces.unit.is_empty())
            && CODES.iter().any(|code| code.unit_of(&pieces, context).is_some());
        // `5m` and `5m3` are ordinary units. `3V3` would parse too, but no kind is measured in V³.
        let is_ordinary_unit = || {
            let has_kind = |unit: AnyUnit| unit.kind().is_some();
            let unit = &text[text.find(pieces.letters).unwrap_or(0)..];
            primary_candidate(pieces.letters, context).is_some()
                && unit::read(unit, context).is_ok_and(has_kind)
        };
        return (is_code && !is_ordinary_unit()).then_some(Err(Cause::WithAdvice(text, &LEFT_OUT)));
    };
    let code = CODES.iter().find(|code| code.unit.dimension == expected.dimension)?;
    let pieces = split(text, context)?;
    let unit = code.unit_of(&pieces, context).filter(|unit| context.accepts(&unit.signature()))?;
    Some(Ok(Sum::new(&pieces.number, unit, context)))
}

/// Splits `text` into its number, its letters and the rest.
fn split<'t>(text: &'t str, context: &Context<'_>) -> Option<CodePieces<'t>> {
    let (whole, after_whole) = number::split_digits(text);
    let (letters, rest) = after_whole.split_at(spelling::word_len(after_whole));
    let (decimals, unit) = number::split_digits(rest);
    if !letters.is_empty() && !decimals.is_empty() {
        let number = number::of_digits(whole, decimals).ok()?;
        return Some(CodePieces { number, letters, is_attached: true, has_decimals: true, unit });
    }
    let (number, rest) = number::unsigned(text, context.decimal_mark()).ok()?;
    let spaced = rest.trim_start();
    let (letters, unit) = spaced.split_at(spelling::word_len(spaced));
    Some(CodePieces {
        number,
        letters,
        is_attached: spaced.len() == rest.len(),
        has_decimals: false,
        unit,
    })
}

impl LetterCode {
    /// Returns the prefixed unit that `pieces` stands for, or `None` if it is not in this code.
    fn unit_of(&self, pieces: &CodePieces<'_>, context: &Context<'_>) -> Option<AnyUnit> {
        let is_letters =
            |letters| spelling::compare(pieces.letters, letters) == Some(spelling::Case::Same);
        let &(_, prefix) = self.letters.iter().find(|(letters, _)| is_letters(letters))?;
        let position =
            if pieces.has_decimals { LetterPositions::Within } else { LetterPositions::After };
        let without_guesses = Context { may_guess: false, ..context.expecting_kind_of(&self.unit) };
        let is_meant = match (
            primary_candidate(pieces.letters, context).map(|candidate| candidate.meaning),
            pieces.unit,
        ) {
            (Some(Meaning::Custom(_)), _) => false,
            // Letters that are also a commonly typed unit must be attached: for a resistance, `10K`
            // is accepted, but `10 K` is a temperature.
            (Some(meaning), "") => pieces.is_attached || !meaning.is_everyday(),
            (_, "") => true,
            // The unit may follow in full, as in `4k7 Ω`.
            (_, unit) => unit::read(unit, &without_guesses).is_ok_and(|unit| unit == self.unit),
        };
        let fits = self.positions == LetterPositions::Either || self.positions == position;
        (is_meant && fits)
            .then(|| AnyUnit { packed: self.unit.packed.prefixed(prefix), ..self.unit })
    }
}
