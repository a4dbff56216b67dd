//! Values whose unit is cut to a letter or two: a schematic's `10k`, `4k7` and `3V3` (IEC 60062),
//! and Kubernetes' `128Mi`.

use super::sum::Sum;
use crate::catalog::ambiguities::Advice;
use crate::catalog::units;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::number::{self, Numeral};
use crate::text::read::word::{Meaning, first_sense};
use crate::text::read::{spelling, unit};
use crate::unit::AnyUnit;
use crate::unit::Prefix::{self, *};

/// The letters that stand for a unit, each with the prefix that it puts on it.
struct Code {
    unit: AnyUnit,
    letters: &'static [(&'static str, Prefix)],
    places: LetterPositions,
}

/// Where in a number a letter may stand.
#[derive(PartialEq)]
enum LetterPositions {
    After,
    /// As the decimal mark.
    Within,
    Either,
}

#[rustfmt::skip]
static CODES: [Code; 7] = {
    const SMALL: &[(&str, Prefix)] = &[("p", Pico), ("n", Nano), ("u", Micro), ("µ", Micro), ("m", Milli)];
    const LARGE: &[(&str, Prefix)] = &[
        ("R", None), ("r", None), ("k", Kilo), ("K", Kilo), ("M", Mega), ("Meg", Mega), ("meg", Mega), ("G", Giga),
    ];
    const BINARY: &[(&str, Prefix)] =
        &[("Ki", Kibi), ("Mi", Mebi), ("Gi", Gibi), ("Ti", Tebi), ("Pi", Pebi), ("Ei", Exbi)];
    [
        Code { unit: units::OHMS.to_any(), letters: LARGE, places: LetterPositions::Either },
        Code { unit: units::FARADS.to_any(), letters: SMALL, places: LetterPositions::Either },
        Code { unit: units::HENRIES.to_any(), letters: SMALL, places: LetterPositions::Either },
        Code { unit: units::VOLTS.to_any(), letters: &[("V", None), ("v", None)], places: LetterPositions::Within },
        Code { unit: units::AMPERES.to_any(), letters: &[("A", None)], places: LetterPositions::Within },
        Code { unit: units::WATTS.to_any(), letters: &[("W", None)], places: LetterPositions::Within },
        Code { unit: units::BYTES.to_any(), letters: BINARY, places: LetterPositions::After },
    ]
};

/// `4k7 Ω`, cut up.
struct Pieces<'t> {
    number: Numeral,
    letters: &'t str,
    /// Whether the letters touch the digits before them.
    touches: bool,
    has_decimals: bool,
    /// The unit, if it is written too.
    unit: &'t str,
}

/// `None` if the text is in no code of the expected kind.
#[inline]
pub(super) fn read<'t>(text: &'t str, context: &Context<'_>) -> Option<Result<Sum, Cause<'t>>> {
    static LEFT_OUT: Advice = Advice {
        meant: Some(
            "a part's value or a size in bytes, which is read only where its kind is expected",
        ),
        write: "the unit in full, as in `4.7 kΩ` or `128 MiB`",
    };
    let Some(expected) = context.expected else {
        let pieces = cut(text, context)?;
        let is_code = (pieces.touches || !pieces.unit.is_empty())
            && CODES.iter().any(|code| code.unit_of(&pieces, context).is_some());
        // `5m` and `5m3` are as written. `3V3` could be, but nothing is measured in cubic volts.
        let is_written = || {
            let has_kind = |unit: AnyUnit| unit.kind().is_some();
            let unit = &text[text.find(pieces.letters).unwrap_or(0)..];
            first_sense(pieces.letters, context).is_some()
                && unit::read(unit, context).is_ok_and(has_kind)
        };
        return (is_code && !is_written()).then_some(Err(Cause::Misleading(text, &LEFT_OUT)));
    };
    let code = CODES.iter().find(|code| code.unit.dimension == expected.dimension)?;
    let pieces = cut(text, context)?;
    let unit = code.unit_of(&pieces, context).filter(|unit| context.accepts(&unit.signature()))?;
    Some(Ok(Sum::new(&pieces.number, unit, context)))
}

fn cut<'t>(text: &'t str, context: &Context<'_>) -> Option<Pieces<'t>> {
    let (whole, after_whole) = number::split_digits(text);
    let (letters, rest) = after_whole.split_at(spelling::word_len(after_whole));
    let (decimals, unit) = number::split_digits(rest);
    if !letters.is_empty() && !decimals.is_empty() {
        let number = number::of_digits(whole, decimals).ok()?;
        return Some(Pieces { number, letters, touches: true, has_decimals: true, unit });
    }
    let (number, rest) = number::unsigned(text, context.decimal_mark()).ok()?;
    let spaced = rest.trim_start();
    let (letters, unit) = spaced.split_at(spelling::word_len(spaced));
    Some(Pieces { number, letters, touches: spaced.len() == rest.len(), has_decimals: false, unit })
}

impl Code {
    fn unit_of(&self, pieces: &Pieces<'_>, context: &Context<'_>) -> Option<AnyUnit> {
        let is_letters =
            |letters| spelling::compare(pieces.letters, letters) == Some(spelling::Case::Same);
        let &(_, prefix) = self.letters.iter().find(|(letters, _)| is_letters(letters))?;
        let place =
            if pieces.has_decimals { LetterPositions::Within } else { LetterPositions::After };
        let own = self.unit;
        let as_written = Context { may_guess: false, ..context.toward(&own) };
        let is_meant =
            match (first_sense(pieces.letters, context).map(|sense| sense.meaning), pieces.unit) {
                (Some(Meaning::Custom(_)), _) => false,
                // `10K` is a resistor, and `10 K` a temperature.
                (Some(meaning), "") => pieces.touches || !meaning.is_everyday(),
                (_, "") => true,
                (_, unit) => unit::read(unit, &as_written).is_ok_and(|unit| unit == own),
            };
        let fits = self.places == LetterPositions::Either || self.places == place;
        (is_meant && fits).then(|| AnyUnit { packed: own.packed.prefixed(prefix), ..own })
    }
}
