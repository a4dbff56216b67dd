//! Why text was refused, and how to say so.

use core::fmt;

use super::spelling::{self, Case};
use crate::algebra::AKind;
use crate::catalog::{self, SPELLINGS};
use crate::error::{Error, ErrorKind, Quoted};
use crate::suggest;
use crate::unit::{AnyKind, Atom, Overflow, Prefix, Signature};

/// The longest quantity, unit or path, in bytes.
pub(crate) const MAX_TEXT: usize = 1024;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Cause<'t> {
    TooLong,
    Overflow(Overflow),
    TooDeep,
    Syntax(&'static str),
    /// The text from where it stopped making sense.
    Unexpected(&'t str),
    OutOfRange,
    MissingUnit,
    UnknownUnit(&'t str),
    WrongKind(Option<AnyKind>),
    /// A number such as `1,500`.
    TwoMarks(&'t str),
    /// A word, and what to write in its place.
    TwoSenses(&'t str, &'static str),
    /// A word that is two units when its case is ignored.
    TwoCases(&'t str, [(Prefix, &'static str); 2]),
    TwoGroupings,
    /// A time such as `1:30`.
    TwoClocks,
}

impl From<Overflow> for Cause<'_> {
    fn from(overflow: Overflow) -> Self {
        Self::Overflow(overflow)
    }
}

impl Cause<'_> {
    pub const RANGE: Self = Self::Syntax("this is a range, and one quantity is needed");

    pub const fn kind(&self) -> ErrorKind {
        match self {
            Self::TooLong | Self::Overflow(_) | Self::TooDeep => ErrorKind::TooLarge,
            Self::Syntax(_) | Self::Unexpected(_) => ErrorKind::Syntax,
            Self::OutOfRange => ErrorKind::OutOfRange,
            Self::MissingUnit => ErrorKind::MissingUnit,
            Self::UnknownUnit(_) => ErrorKind::UnknownUnit,
            Self::WrongKind(_) => ErrorKind::WrongDimension,
            Self::TwoMarks(_)
            | Self::TwoSenses(..)
            | Self::TwoCases(..)
            | Self::TwoGroupings
            | Self::TwoClocks => ErrorKind::Ambiguous,
        }
    }
}

/// A refusal that borrows its text. The derive reports these, as it may be built without `alloc`.
#[derive(Clone, Copy, Debug)]
pub struct Fault<'t> {
    text: &'t str,
    cause: Cause<'t>,
    expected: Option<AnyKind>,
}

impl<'t> Fault<'t> {
    #[cold]
    pub(crate) fn new(text: &'t str, cause: Cause<'t>, expected: Option<Signature>) -> Self {
        let expected = expected.and_then(|s| s.kind.or_else(|| catalog::default_kind(s.dimension)));
        Self { text, cause, expected }
    }

    pub(crate) const fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    /// The nearest spelling to `word`, preferring those of the expected kind.
    fn suggestion(&self, word: &str) -> Option<(Prefix, &'static str)> {
        let nearest = |prefix: Prefix, word: &str, kind: Option<AnyKind>| {
            let fits = |atom: &Atom| {
                kind.is_none_or(|kind| catalog::kind_of(*atom) == kind)
                    && (prefix == Prefix::None || catalog::style(*atom).takes(prefix))
            };
            let rows = catalog::atoms().filter(fits).map(|atom| &SPELLINGS[atom.0 as usize]);
            // Of two equally near, the one that ends as the word does keeps its plural.
            let spellings = rows.flat_map(|row| row.first_senses());
            let ends_alike = spellings.clone().filter(|s| s.ends_with('s') == word.ends_with('s'));
            suggest::nearest(word, ends_alike.chain(spellings)).map(|spelling| (prefix, spelling))
        };
        let of_kind = |kind: Option<AnyKind>| {
            let prefixed = Prefix::ALL[1..].iter().find_map(|&prefix| {
                nearest(prefix, spelling::strip(word, prefix.name(), Case::Ignored)?, kind)
            });
            prefixed.or_else(|| nearest(Prefix::None, word, kind))
        };
        // A word inside a compound is not of the whole unit's kind.
        let is_whole = !self.text.contains(['/', '*', '·']) && !self.text.contains(" per ");
        let expected = self.expected.filter(|_| is_whole);
        of_kind(expected).or_else(|| of_kind(None).filter(|_| word.len() > 4))
    }

    fn example(&self, f: &mut fmt::Formatter<'_>, lead: &str) -> fmt::Result {
        match self.expected {
            Some(kind) if kind == AnyKind::of::<catalog::kind::Ratio>() => write!(f, "{lead} `%`"),
            Some(kind) => write!(f, "{lead} `{}`", kind.base_unit()),
            None => Ok(()),
        }
    }
}

impl fmt::Display for Fault<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = Quoted(self.text.trim());
        match self.cause {
            Cause::TooLong => write!(f, "{text} is longer than the limit of {MAX_TEXT} bytes"),
            Cause::Overflow(overflow) => write!(f, "{text} is too large: {}", overflow.message()),
            Cause::TooDeep => write!(f, "{text} is too large: parentheses nest at most 8 deep"),
            Cause::Syntax(reason) => write!(f, "cannot read {text}: {reason}"),
            Cause::Unexpected(rest) => {
                write!(f, "cannot read {text}: ")?;
                write!(f, "{} does not belong to one number with its unit", Quoted(rest.trim()))
            }
            Cause::OutOfRange => write!(f, "{text} is outside the range of a 64-bit float"),
            Cause::MissingUnit => {
                write!(f, "{text} has no unit")?;
                self.example(f, ": add one, such as")
            }
            Cause::UnknownUnit(word) => {
                write!(f, "unknown unit {}", Quoted(word))?;
                if word != text.0 {
                    write!(f, " in {text}")?;
                }
                match self.suggestion(word) {
                    Some((prefix, name)) => write!(f, ": did you mean `{}{name}`?", prefix.name()),
                    None => Ok(()),
                }
            }
            Cause::WrongKind(found) => {
                match (found, self.expected) {
                    (None, Some(_)) => write!(f, "{text} is not {}", AKind(self.expected))?,
                    (None, None) => write!(f, "{text} has the wrong dimension")?,
                    _ => write!(
                        f,
                        "{text} is {}, but {} is needed",
                        AKind(found),
                        AKind(self.expected)
                    )?,
                }
                self.example(f, ", in a unit such as")
            }
            Cause::TwoMarks(number) => {
                let (whole, rest) = number.split_once(',').unwrap_or_default();
                write!(f, "{text} is ambiguous, as a comma may group digits or mark decimals: ")?;
                write!(f, "write `{whole}{rest}` or `{whole}.{rest}`")
            }
            Cause::TwoSenses(word, advice) => {
                write!(f, "{} in {text} is ambiguous: write {advice}", Quoted(word))
            }
            Cause::TwoCases(word, [(a, one), (b, other)]) => {
                write!(f, "{} in {text} is ambiguous: ", Quoted(word))?;
                write!(f, "write `{}{one}` or `{}{other}`", a.symbol(), b.symbol())
            }
            Cause::TwoGroupings => {
                write!(f, "{text} is ambiguous: write `a/(b·c)` or `a·c/b` in place of `a/b c`")
            }
            Cause::TwoClocks => {
                write!(f, "{text} is ambiguous: write `{0} h` or `{0} min`", text.0)
            }
        }
    }
}

#[doc(hidden)]
impl From<Fault<'_>> for Error {
    #[cold]
    fn from(fault: Fault<'_>) -> Self {
        Self::new(fault.kind(), format_args!("{fault}"))
    }
}
