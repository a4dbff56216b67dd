//! Splits the text of a list into its entries, for `list.rs`: `[1 mm, 2 mm]`, `1,5 mm; 2 mm`.
//!
//! A comma between two digits may separate two entries, or be a decimal mark or a thousands
//! separator. The text is refused as ambiguous unless the rest of it, the field's type or the
//! parser's decimal mark settles which.

use crate::error::{Error, Quoted, error};
use crate::text::{DecimalMark, number};

/// The separator between the entries of a list.
#[derive(Clone, Copy, PartialEq)]
enum EntrySeparator {
    Semicolon,
    CommaAndSpace,
    /// Any comma but one between two digits.
    CommaOutsideNumbers,
    AnyComma,
}

impl EntrySeparator {
    fn is_at(self, text: &[u8], at: usize) -> bool {
        let is_digit = |at: usize| text.get(at).is_some_and(u8::is_ascii_digit);
        match (self, text[at]) {
            (Self::Semicolon, b';') | (Self::AnyComma, b',') => true,
            (Self::CommaAndSpace, b',') => text.get(at + 1) == Some(&b' '),
            (Self::CommaOutsideNumbers, b',') => !(at > 0 && is_digit(at - 1) && is_digit(at + 1)),
            _ => false,
        }
    }

    /// Splits `text` at each separator that is outside square brackets and parentheses.
    fn split(self, text: &str) -> impl Iterator<Item = &str> {
        let mut rest = Some(text).filter(|text| !text.trim().is_empty());
        core::iter::from_fn(move || {
            let (text, mut depth) = (rest.take()?, 0_usize);
            for (at, byte) in text.bytes().enumerate() {
                match byte {
                    b'[' | b'(' => depth += 1,
                    b']' | b')' => depth = depth.saturating_sub(1),
                    _ if depth == 0 && self.is_at(text.as_bytes(), at) => {
                        rest = Some(&text[at + 1..]);
                        return Some(&text[..at]);
                    }
                    _ => {}
                }
            }
            Some(text)
        })
    }

    /// Whether this separator splits `text` into more than one entry.
    fn occurs_in(self, text: &str) -> bool {
        self.split(text).nth(1).is_some()
    }
}

/// What the field says about a list, which helps to interpret the commas in its text.
#[derive(Clone, Copy)]
pub(crate) struct ListHints {
    /// The number of entries, if the field is an array.
    pub len: Option<usize>,
    /// Whether a number with no unit can be an entry.
    pub takes_plain_numbers: bool,
    /// The parser's decimal mark, if it has one.
    pub mark: Option<DecimalMark>,
}

/// Splits `text`, which may be in square brackets, into entries. Fails if a comma is ambiguous.
pub(crate) fn entries(text: &str, hints: ListHints) -> Result<impl Iterator<Item = &str>, Error> {
    let text = text.trim();
    let inner = without_brackets(text);
    let ambiguous = || {
        error!(
            Ambiguous,
            "{} is ambiguous, as a comma may separate two entries or be part of a number: put `; ` between entries, or write the number with no comma",
            Quoted(text)
        )
    };
    Ok(choose_separator(inner, hints).ok_or_else(ambiguous)?.split(inner))
}

/// Splits `text` as the console does: only at a comma that is followed by a space.
#[cfg(feature = "console")]
pub(super) fn minimal_entries(text: &str) -> impl Iterator<Item = &str> {
    EntrySeparator::CommaAndSpace.split(without_brackets(text))
}

/// A writer that counts its bytes, so that a list can write `none` for an entry that wrote nothing.
#[cfg(feature = "console")]
pub(super) struct CountingWriter<'a> {
    pub out: &'a mut dyn core::fmt::Write,
    pub len: usize,
}

#[cfg(feature = "console")]
impl core::fmt::Write for CountingWriter<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.len += text.len();
        self.out.write_str(text)
    }
}

fn without_brackets(text: &str) -> &str {
    text.strip_prefix('[').and_then(|text| text.strip_suffix(']')).unwrap_or(text)
}

/// Works out which separator `text` uses. Returns `None` if it can be split in two ways.
fn choose_separator(text: &str, hints: ListHints) -> Option<EntrySeparator> {
    use EntrySeparator::{AnyComma, CommaAndSpace, CommaOutsideNumbers, Semicolon};
    let ListHints { len, takes_plain_numbers, mark } = hints;
    // The pieces that have a comma between two digits, such as `1,5 mm`.
    let mut with_inner_commas =
        CommaOutsideNumbers.split(text).filter(|entry| AnyComma.occurs_in(entry));
    let has_clear_separator = CommaOutsideNumbers.occurs_in(text);
    if Semicolon.occurs_in(text) {
        Some(Semicolon)
    } else if !has_clear_separator && len.is_some_and(|len| len > 1) {
        // An array needs several entries, and only these commas can separate them.
        Some(AnyComma)
    } else if mark == Some(DecimalMark::Comma) {
        Some(CommaAndSpace)
    } else if has_clear_separator {
        // In `1,5 mm, 2 mm`, the second comma shows how entries are separated, and the units show
        // where each entry ends.
        let has_unit =
            |entry: &str| !entry.chars().all(|c| c.is_ascii_digit() || "+-., ".contains(c));
        let fills_the_array = || len == Some(CommaOutsideNumbers.split(text).count());
        (with_inner_commas.all(has_unit) || fills_the_array()).then_some(CommaOutsideNumbers)
    } else if !takes_plain_numbers && AnyComma.split(text).count() == 2 {
        // `1,5 mm` is one entry, since `1` has no unit and so cannot be an entry.
        Some(CommaOutsideNumbers)
    } else {
        // `1,2,3` can only be a list, but `100,200,300` could be one number.
        let is_number = |text, mark| number::number_only(text, Some(mark)).is_ok();
        let is_only_a_list = |text| {
            AnyComma.split(text).all(|entry| is_number(entry, DecimalMark::Point))
                && !is_number(text, DecimalMark::Point)
                && !is_number(text, DecimalMark::Comma)
        };
        with_inner_commas.all(is_only_a_list).then_some(AnyComma)
    }
}
