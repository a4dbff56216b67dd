//! Parses fractions, such as `3/8`, `2 1/2` and `1½`.

use super::digits::split_digits;
use super::numeral::Numeral;
use crate::text::read::error::Cause;
use crate::text::read::spelling::{after, skip_spaces, split_first};

pub(super) struct Fraction {
    pub numerator: u64,
    pub denominator: u64,
}

impl Fraction {
    /// Adds this fraction to the whole number before it, which is 0 if there is none.
    pub fn plus(&self, whole: u128) -> Result<Numeral, Cause<'static>> {
        if self.denominator == 0 {
            return Err(Cause::Syntax("the denominator of a fraction cannot be 0"));
        }
        if whole > 0 && self.numerator >= self.denominator {
            return Err(Cause::Syntax("the fraction after a whole number must be less than 1"));
        }
        let numerator = whole
            .checked_mul(self.denominator.into())
            .and_then(|n| n.checked_add(self.numerator.into()));
        Ok(Numeral {
            value: numerator.ok_or(Cause::OutOfRange)? as f64 / self.denominator as f64,
            decimal: None,
        })
    }
}

/// Parses a leading `3/8` or `⅜`.
pub(super) fn fraction(text: &str) -> Option<(Fraction, &str)> {
    single_character_fraction(text).or_else(|| {
        let (numerator, rest) = split_digits(text);
        let (denominator, rest) = split_digits(after(rest, '/')?);
        Some((
            Fraction { numerator: numerator.parse().ok()?, denominator: denominator.parse().ok()? },
            rest,
        ))
    })
}

/// Parses the fraction in `2 1/2`, `2-1/2`, `2½` or `2 and 1/2`. `text` starts right after the `2`.
pub(super) fn fraction_after_whole(text: &str) -> Option<(Fraction, &str)> {
    let spaced = skip_spaces(text);
    let joined = || ["&", "and "].iter().find_map(|word| spaced.strip_prefix(word));
    fraction(after(text, '-').unwrap_or_else(|| joined().map_or(spaced, skip_spaces)))
}

/// Parses a fraction that is a single character, such as `½`.
fn single_character_fraction(text: &str) -> Option<(Fraction, &str)> {
    #[rustfmt::skip]
    const FRACTIONS: [(char, u8, u8); 18] = [
        ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5), ('⅖', 2, 5),
        ('⅗', 3, 5), ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7), ('⅛', 1, 8), ('⅜', 3, 8),
        ('⅝', 5, 8), ('⅞', 7, 8), ('⅑', 1, 9), ('⅒', 1, 10),
    ];
    let (c, rest) = split_first(text).filter(|(c, _)| !c.is_ascii())?;
    let &(_, numerator, denominator) = FRACTIONS.iter().find(|fraction| fraction.0 == c)?;
    Some((Fraction { numerator: numerator.into(), denominator: denominator.into() }, rest))
}

/// Whether `text` starts with an unsigned number, which may be a fraction such as `½`.
#[inline]
pub(in crate::text::read) fn starts_number(text: &str) -> bool {
    match text.as_bytes() {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => true,
        [0x80..=0xff, ..] => single_character_fraction(text).is_some(),
        _ => false,
    }
}
