//! What every target does: mutate its input, choose the parser's options, and look at a refusal.

mod mutation;
#[allow(missing_docs)]
#[path = "../../tests/settings/plant.rs"]
pub mod plant;
pub mod settings;

use measure::units::INCHES;
use measure::{AnyUnit, DecimalMark, Error, Length, Parser, Volumes};

pub use mutation::mutate;

measure::unit! {
    RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
}

const OWN_UNITS: &[AnyUnit] = &[RACK_UNITS.to_any()];

/// The options that the low four bits of an input's first byte choose. `0` chooses none.
#[derive(Clone, Copy)]
pub struct Options(pub u8);

impl Options {
    /// The options and the text that follows them, if it is UTF-8.
    pub fn split(input: &[u8]) -> Option<(Self, &str)> {
        let (&first, rest) = input.split_first()?;
        Some((Self(first), str::from_utf8(rest).ok()?))
    }

    /// The parser for the input.
    pub fn parser(self) -> Parser<'static> {
        match self.0 & 3 {
            1 => self.for_printed().decimal_mark(DecimalMark::Point),
            2 => self.for_printed().decimal_mark(DecimalMark::Comma),
            _ => self.for_printed(),
        }
    }

    /// The parser for what the library printed, whose decimal mark is always a point.
    pub fn for_printed(self) -> Parser<'static> {
        let volumes = if self.0 & 4 == 0 { Volumes::Us } else { Volumes::Imperial };
        Parser::new().volumes(volumes).units(if self.0 & 8 == 0 { &[] } else { OWN_UNITS })
    }
}

/// Like `Result::ok`, but asserts that an error has a message.
pub fn accepted<T>(outcome: Result<T, Error>) -> Option<T> {
    outcome.inspect_err(|error| assert!(!error.to_string().is_empty(), "{error:?}")).ok()
}
