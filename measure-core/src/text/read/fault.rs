//! Why text was refused, and how to say so.

use core::fmt::{self, Write};

use super::spelling::offset_in;
use super::suggestion;
use crate::algebra::AKind;
use crate::catalog;
use crate::catalog::ambiguities::Advice;
use crate::error::{Error, ErrorKind, Quoted};
use crate::text::Buffer;
use crate::unit::{AnyKind, AnyUnit, Atom, Dimension, Overflow, Prefix, Signature};

/// The longest quantity, unit or path, in bytes.
pub const MAX_TEXT: usize = 1024;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Cause<'t> {
    TooLong,
    Overflow(Overflow),
    TooDeep,
    Syntax(&'static str),
    /// The text from where it stopped making sense.
    Unexpected(&'t str),
    OutOfRange,
    /// A number that its column's scale takes out of range.
    OutOfScale {
        is_large: bool,
    },
    MissingUnit,
    UnknownUnit(&'t str),
    /// What the text is, or would most likely be.
    WrongKind(KindOrDimension),
    /// A gauge pressure where an absolute one is needed, and the reverse.
    Gauge,
    Absolute,
    /// Why a quantity does not cross to or from a level.
    NoCrossing(&'static str),
    /// A number such as `1,500`.
    TwoMarks(&'t str),
    /// A word, and what to write in its place.
    TwoSenses(&'t str, &'static str),
    /// A word by which people mean something that it is not read as.
    Misleading(&'t str, &'static Advice),
    /// A word that is two units when its case is ignored.
    TwoCases(&'t str, [(Prefix, Atom); 2]),
    /// Two quantities, of which the second does not restate the first.
    TwoQuantities(&'t str, &'t str),
    Slip(Slip<'t>),
    TwoGroupings,
    /// A time such as `1:30`.
    TwoClocks,
}

/// A word that is one unit as written, and may be a slip for another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slip<'t> {
    /// The text of the whole unit, which `word` is a slice of.
    pub unit: &'t str,
    pub word: &'t str,
    pub readings: [(Prefix, Atom); 2],
}

impl Slip<'_> {
    /// Writes the text of the unit, with `other` in place of the word.
    fn respell(&self, f: &mut fmt::Formatter<'_>, other: fmt::Arguments<'_>) -> fmt::Result {
        let start = offset_in(self.unit, self.word).unwrap_or(0);
        let (before, after) = (&self.unit[..start], &self.unit[start + self.word.len()..]);
        let mut text = Buffer::<128>::new();
        match write!(text, "{before}{other}{after}") {
            Ok(()) => write!(f, "{}", Quoted(text.as_str())),
            Err(_) => write!(f, "`{other}`"),
        }
    }
}

/// A kind, or a dimension and a leading factor, from which one is looked up only if a message needs it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct KindOrDimension(Option<AnyKind>, Dimension, Option<AnyKind>);

impl KindOrDimension {
    fn kind(self) -> Option<AnyKind> {
        self.0.or_else(|| catalog::default_kind(self.1, self.2))
    }
}

impl From<Overflow> for Cause<'_> {
    fn from(overflow: Overflow) -> Self {
        match overflow {
            Overflow::Points | Overflow::Reference => Self::Syntax(overflow.message()),
            _ => Self::Overflow(overflow),
        }
    }
}

impl Cause<'_> {
    pub const RANGE: Self = Self::Syntax("this is a range, and one quantity is needed");

    #[cold]
    pub(super) fn wrong_kind(found: &AnyUnit) -> Self {
        Self::WrongKind(KindOrDimension(
            found.kind,
            found.dimension,
            catalog::lead_of(&found.packed),
        ))
    }

    /// Whether the text is well formed, so that it might be read if something else were expected.
    pub(super) const fn may_read_otherwise(&self) -> bool {
        matches!(self, Self::WrongKind(_) | Self::UnknownUnit(_))
    }

    /// The same cause, with `replace` in place of each piece of the text that it quotes.
    pub(super) fn quoting<'u>(self, replace: impl Fn(&str) -> &'u str) -> Cause<'u> {
        match self {
            Self::Unexpected(rest) => Cause::Unexpected(replace(rest)),
            Self::UnknownUnit(word) => Cause::UnknownUnit(replace(word)),
            Self::TwoMarks(number) => Cause::TwoMarks(replace(number)),
            Self::TwoSenses(word, write) => Cause::TwoSenses(replace(word), write),
            Self::Misleading(word, advice) => Cause::Misleading(replace(word), advice),
            Self::TwoCases(word, units) => Cause::TwoCases(replace(word), units),
            Self::TwoQuantities(one, other) => Cause::TwoQuantities(replace(one), replace(other)),
            Self::Slip(Slip { unit, word, readings }) => {
                Cause::Slip(Slip { unit: replace(unit), word: replace(word), readings })
            }
            Self::TooLong => Cause::TooLong,
            Self::Overflow(overflow) => Cause::Overflow(overflow),
            Self::TooDeep => Cause::TooDeep,
            Self::Syntax(reason) => Cause::Syntax(reason),
            Self::OutOfRange => Cause::OutOfRange,
            Self::OutOfScale { is_large } => Cause::OutOfScale { is_large },
            Self::MissingUnit => Cause::MissingUnit,
            Self::WrongKind(found) => Cause::WrongKind(found),
            Self::Gauge => Cause::Gauge,
            Self::Absolute => Cause::Absolute,
            Self::NoCrossing(objection) => Cause::NoCrossing(objection),
            Self::TwoGroupings => Cause::TwoGroupings,
            Self::TwoClocks => Cause::TwoClocks,
        }
    }

    pub const fn kind(&self) -> ErrorKind {
        match self {
            Self::TooLong | Self::Overflow(_) | Self::TooDeep => ErrorKind::TooLarge,
            Self::Syntax(_) | Self::Unexpected(_) => ErrorKind::Syntax,
            Self::OutOfRange | Self::OutOfScale { .. } | Self::NoCrossing(_) => {
                ErrorKind::OutOfRange
            }
            Self::MissingUnit => ErrorKind::MissingUnit,
            Self::UnknownUnit(_) => ErrorKind::UnknownUnit,
            Self::WrongKind(_) | Self::Gauge | Self::Absolute => ErrorKind::WrongDimension,
            Self::TwoMarks(_)
            | Self::TwoSenses(..)
            | Self::Misleading(..)
            | Self::TwoCases(..)
            | Self::TwoQuantities(..)
            | Self::Slip(_)
            | Self::TwoGroupings
            | Self::TwoClocks => ErrorKind::Ambiguous,
        }
    }
}

/// A refusal that borrows its text. The derive reports these, as it may be built without `alloc`.
#[derive(Clone, Copy, Debug)]
pub struct ReadError<'t> {
    text: &'t str,
    cause: Cause<'t>,
    expected: Option<KindOrDimension>,
}

impl<'t> ReadError<'t> {
    #[cold]
    pub(crate) fn new(text: &'t str, cause: Cause<'t>, expected: Option<Signature>) -> Self {
        let expected =
            expected.map(|expected| KindOrDimension(expected.kind, expected.dimension, None));
        Self { text, cause, expected }
    }

    /// The kind of the [`Error`] that this would become.
    pub const fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }

    pub(super) const fn may_read_otherwise(&self) -> bool {
        self.cause.may_read_otherwise()
    }

    fn expected(&self) -> Option<AnyKind> {
        self.expected?.kind()
    }

    fn suggestion(&self, word: &str) -> Option<(Prefix, &'static str)> {
        // A word inside a compound is not of the whole unit's kind.
        let is_whole = !self.text.contains(['/', '*', '·']) && !self.text.contains(" per ");
        suggestion::nearest(word, self.expected().filter(|_| is_whole))
    }

    /// Writes `word`, and the whole text unless that is the same.
    fn name(&self, f: &mut fmt::Formatter<'_>, word: &str) -> fmt::Result {
        write!(f, "{}", Quoted(word))?;
        let text = self.text.trim();
        if word == text { Ok(()) } else { write!(f, " in {}", Quoted(text)) }
    }

    fn example(&self, f: &mut fmt::Formatter<'_>, lead: &str) -> fmt::Result {
        match self.expected() {
            Some(kind) if kind == AnyKind::of::<catalog::kind::Ratio>() => write!(f, "{lead} `%`"),
            Some(kind) => write!(f, "{lead} `{}`", kind.base_unit()),
            None => Ok(()),
        }
    }
}

impl fmt::Display for ReadError<'_> {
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
            Cause::OutOfScale { is_large } => {
                let size = if is_large { "large" } else { "small" };
                write!(f, "with the column's scale, {text} is too {size}")
            }
            Cause::MissingUnit => {
                write!(f, "{text} has no unit")?;
                self.example(f, ": add one, such as")
            }
            Cause::UnknownUnit(word) => {
                f.write_str("unknown unit ")?;
                self.name(f, word)?;
                match self.suggestion(word) {
                    Some((prefix, name)) => write!(f, ": did you mean `{}{name}`?", prefix.name()),
                    None => Ok(()),
                }
            }
            Cause::WrongKind(found) => {
                let (found, expected) = (found.kind(), self.expected());
                match (found, expected) {
                    (None, Some(_)) => write!(f, "{text} is not {}", AKind(expected))?,
                    (None, None) => write!(f, "{text} has the wrong dimension")?,
                    _ => {
                        write!(f, "{text} is {}, but {} is needed", AKind(found), AKind(expected))?
                    }
                }
                self.example(f, ", in a unit such as")
            }
            Cause::Gauge => {
                write!(
                    f,
                    "{text} is a gauge pressure, which counts from that of the air around it: "
                )?;
                f.write_str("add that pressure, or leave the mark out if a difference is meant")
            }
            Cause::Absolute => {
                write!(f, "{text} is an absolute pressure, but a gauge pressure is needed: ")?;
                f.write_str("subtract that of the air around it")
            }
            Cause::NoCrossing(objection) => write!(f, "{text} {objection}"),
            Cause::TwoMarks(number) => {
                let (whole, rest) = number.split_once([',', '，']).unwrap_or_default();
                write!(f, "{text} is ambiguous, as a comma may group digits or mark decimals: ")?;
                write!(f, "write `{whole}{rest}` or `{whole}.{rest}`")
            }
            Cause::TwoSenses(word, write)
            | Cause::Misleading(word, &Advice { meant: None, write }) => {
                self.name(f, word)?;
                write!(f, " is ambiguous: write {write}")
            }
            Cause::Misleading(word, &Advice { meant: Some(meant), write }) => {
                self.name(f, word)?;
                write!(f, " probably means {meant}: write {write}")
            }
            Cause::TwoCases(word, units) => {
                let [one, other] = units.map(|(prefix, atom)| catalog::prefixed(prefix, atom));
                self.name(f, word)?;
                write!(f, " is ambiguous: write `{one}` or `{other}`")
            }
            Cause::TwoQuantities(first, second) => {
                write!(f, "{text} is ambiguous, as {} and {} ", Quoted(first), Quoted(second))?;
                f.write_str("are not one quantity in two units: write the one that is meant")
            }
            Cause::Slip(slip) => {
                let [written, meant] =
                    slip.readings.map(|(prefix, atom)| catalog::prefixed(prefix, atom));
                self.name(f, slip.word)?;
                write!(f, " is {written:#} as written, but may be meant as {meant:#}: write ")?;
                slip.respell(f, format_args!("{written:#}"))?;
                f.write_str(" or ")?;
                slip.respell(f, format_args!("{meant}"))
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
impl From<ReadError<'_>> for Error {
    #[cold]
    fn from(fault: ReadError<'_>) -> Self {
        Self::new(fault.kind(), format_args!("{fault}"))
    }
}
