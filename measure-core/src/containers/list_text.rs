//! Splits the text of a list of quantities into its entries: `[1 mm, 2 mm]`, `1,5 mm; 2 mm`.
//!
//! A comma between two digits may part two entries or be within a number. It is taken for either
//! only where the rest of the text, the field or the parser's decimal mark tells which.

use crate::error::{Error, Quoted, error};
use crate::text::{DecimalMark, number};

/// What stands between two entries.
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

    /// The pieces of `text` between the separators that are in no brackets.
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

    fn parts(self, text: &str) -> bool {
        self.split(text).nth(1).is_some()
    }
}

/// What is known of a list besides its text.
#[derive(Clone, Copy)]
pub(crate) struct ListHints {
    /// How many entries it has, if its type says.
    pub len: Option<usize>,
    /// Whether a number with no unit can be an entry.
    pub takes_plain_numbers: bool,
    pub mark: Option<DecimalMark>,
}

/// The entries of `text`, which may be in square brackets.
pub(crate) fn entries(
    text: &str,
    expected: ListHints,
) -> Result<impl Iterator<Item = &str>, Error> {
    let text = text.trim();
    let inner = without_brackets(text);
    let ambiguous = || {
        error!(
            Ambiguous,
            "{} is ambiguous, as a comma may separate two entries or be part of a number: put `; ` between entries, or write the number with no comma",
            Quoted(text)
        )
    };
    Ok(separator(inner, expected).ok_or_else(ambiguous)?.split(inner))
}

/// The entries of `text`, as the console reads them: with a comma and a space between each two.
#[cfg(feature = "console")]
pub(super) fn minimal_entries(text: &str) -> impl Iterator<Item = &str> {
    EntrySeparator::CommaAndSpace.split(without_brackets(text))
}

/// Counts the bytes of an entry as it is written, since an empty one needs a word.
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

/// `None` if the text can be split in two ways.
fn separator(text: &str, expected: ListHints) -> Option<EntrySeparator> {
    use EntrySeparator::{AnyComma, CommaAndSpace, CommaOutsideNumbers, Semicolon};
    let ListHints { len, takes_plain_numbers, mark } = expected;
    let mut doubtful = CommaOutsideNumbers.split(text).filter(|entry| AnyComma.parts(entry));
    let is_parted = CommaOutsideNumbers.parts(text);
    if Semicolon.parts(text) {
        Some(Semicolon)
    } else if !is_parted && len.is_some_and(|len| len > 1) {
        Some(AnyComma)
    } else if mark == Some(DecimalMark::Comma) {
        Some(CommaAndSpace)
    } else if is_parted {
        // `1,5 mm, 2 mm` shows how its writer parts entries, and where each ends.
        let has_unit =
            |entry: &str| !entry.chars().all(|c| c.is_ascii_digit() || "+-., ".contains(c));
        let has_len = || len == Some(CommaOutsideNumbers.split(text).count());
        (doubtful.all(has_unit) || has_len()).then_some(CommaOutsideNumbers)
    } else if !takes_plain_numbers && AnyComma.split(text).count() == 2 {
        // The `1` of `1,5 mm` can be no entry.
        Some(CommaOutsideNumbers)
    } else {
        // `1,2,3` is no number, but `100,200,300` is one.
        let is_number = |text, mark| number::whole_text(text, Some(mark)).is_ok();
        let is_only_a_list = |text| {
            AnyComma.split(text).all(|entry| is_number(entry, DecimalMark::Point))
                && !is_number(text, DecimalMark::Point)
                && !is_number(text, DecimalMark::Comma)
        };
        doubtful.all(is_only_a_list).then_some(AnyComma)
    }
}
