//! The parser's errors, and the messages that users see for them.
//!
//! The inner functions of the parser return a [`Cause`], which is cheap to make and to discard when
//! another interpretation is tried. The entry points add the whole input and the expected kind to
//! make a [`ReadError`]. No message is formatted until that is displayed or becomes an [`Error`].
//!
//! The *kind* of a quantity or a unit is what it measures, such as length. It is unrelated to
//! [`ErrorKind`].

use core::fmt::{self, Write};

use super::spelling::offset_in;
use super::suggestion;
use crate::algebra::KindWithArticle;
use crate::catalog;
use crate::catalog::ambiguities::Advice;
use crate::error::{Error, ErrorKind, Quoted};
use crate::text::Buffer;
use crate::unit::{AnyKind, AnyUnit, Atom, CompoundError, Dimension, Prefix, Signature};

/// The maximum length of a quantity, a unit or a path, in bytes.
pub const MAX_TEXT: usize = 1024;

/// Why text was refused. Each `&'t str` is a slice of the input, to be quoted in the message.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Cause<'t> {
    /// The text is longer than [`MAX_TEXT`].
    TooLong,
    /// The unit exceeds a limit on its number of factors, its powers, its size or the like.
    Overflow(CompoundError),
    /// Parentheses are nested too deeply.
    TooDeep,
    /// The text is malformed. The string follows "cannot read `…`: " in the message.
    Syntax(&'static str),
    /// The text does not start with a number. `needs_unit` is set if a number alone would be
    /// refused too, so that the message asks for both.
    NoNumber { needs_unit: bool },
    /// The text is malformed, starting at this slice.
    Unexpected(&'t str),
    /// The number is too large or too small for an `f64`.
    OutOfRange,
    /// The number overflows or underflows when it is multiplied by the scale in its column's
    /// header.
    OutOfScale { is_large: bool },
    /// The text is a number with no unit.
    MissingUnit,
    /// This word is not the spelling of any unit.
    UnknownUnit(&'t str),
    /// The unit does not convert to the expected kind. Holds what the unit most likely measures.
    WrongKind(KindOrDimension),
    /// This unit of a later part does not measure what the first part does, as in `6 kg 100 m`.
    PartOfOtherKind(&'t str),
    /// A gauge pressure was given where an absolute pressure is needed.
    UnexpectedGauge,
    /// An absolute pressure was given where a gauge pressure is needed.
    UnexpectedAbsolute,
    /// Converting between a level (dBm) and its linear quantity (mW) has no finite result. The
    /// string follows the quoted input in the message.
    LevelOutOfRange(&'static str),
    /// The comma in this number may group digits or mark decimals, as in `1,500`.
    AmbiguousComma(&'t str),
    /// `text` has several meanings. The message is "`text` is ambiguous: write ", and then `write`.
    Ambiguous { text: &'t str, write: &'static str },
    /// This slice is refused with the given [`Advice`]. The message says what the slice probably
    /// means, as for `Nm3`, or else that it is ambiguous, as for `ton`, and then what to write.
    WithAdvice(&'t str, &'static Advice),
    /// This word matches two units equally well when case is ignored, as `mw` matches `mW` and
    /// `MW`. Each unit is given by its prefix and its index in the catalogue.
    AmbiguousCase(&'t str, [(Prefix, Atom); 2]),
    /// The second quantity is not the first in other units, as in `5 m (2 ft)`.
    RestatementDiffers(&'t str, &'t str),
    /// A word is a valid unit, but is probably a typo for another.
    LikelyTypo(LikelyTypo<'t>),
    /// A factor may belong to the numerator or the denominator, as `K` may in `J/kg K`.
    AmbiguousGrouping,
    /// A time such as `1:30` may be hours and minutes, or minutes and seconds.
    AmbiguousClock,
}

/// A word that is a valid unit but probably a typo for another, such as `Ms` for `ms`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LikelyTypo<'t> {
    /// The text of the whole unit. `word` is a slice of it.
    pub unit: &'t str,
    pub word: &'t str,
    /// The unit that the word is as written, and the unit that was probably intended.
    pub units: [(Prefix, Atom); 2],
}

impl LikelyTypo<'_> {
    /// Writes the quoted text of the whole unit, with the word replaced by `other`. If that is too
    /// long for the buffer, writes only `other`.
    fn write_respelled(
        &self,
        f: &mut fmt::Formatter<'_>,
        other: fmt::Arguments<'_>,
    ) -> fmt::Result {
        let start = offset_in(self.unit, self.word).unwrap_or(0);
        let (before, after) = (&self.unit[..start], &self.unit[start + self.word.len()..]);
        let mut text = Buffer::<128>::new();
        match write!(text, "{before}{other}{after}") {
            Ok(()) => write!(f, "{}", Quoted(text.as_str())),
            Err(_) => write!(f, "`{other}`"),
        }
    }
}

/// What a unit measures, for use in a message.
///
/// If `kind` is unknown, it is looked up from the other two fields only when the message is
/// formatted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct KindOrDimension {
    kind: Option<AnyKind>,
    dimension: Dimension,
    /// Tells apart kinds of one dimension: `µSv/h` is a dose rate, and `W/kg` is a specific power.
    first_factor_kind: Option<AnyKind>,
}

impl KindOrDimension {
    fn likeliest_kind(self) -> Option<AnyKind> {
        self.kind.or_else(|| catalog::default_kind(self.dimension, self.first_factor_kind))
    }
}

impl From<CompoundError> for Cause<'_> {
    fn from(overflow: CompoundError) -> Self {
        match overflow {
            CompoundError::LevelOrGauge | CompoundError::UnknownReference => {
                Self::Syntax(overflow.message())
            }
            _ => Self::Overflow(overflow),
        }
    }
}

impl Cause<'_> {
    /// The error for a range, such as `5-10 m`.
    pub const RANGE: Self =
        Self::Syntax("this is a range, but one quantity is needed: write a single value");

    #[cold]
    pub(super) fn wrong_kind(found: &AnyUnit) -> Self {
        Self::WrongKind(KindOrDimension {
            kind: found.kind,
            dimension: found.dimension,
            first_factor_kind: catalog::first_factor_kind(&found.packed),
        })
    }

    /// Whether the text is well formed, so that it might parse if another kind were expected.
    pub(super) const fn may_fit_another_kind(&self) -> bool {
        matches!(self, Self::WrongKind(_) | Self::PartOfOtherKind(_) | Self::UnknownUnit(_))
    }

    /// Applies `replace` to each slice of the input that this cause holds.
    pub(super) fn map_slices<'u>(self, replace: impl Fn(&str) -> &'u str) -> Cause<'u> {
        match self {
            Self::Unexpected(rest) => Cause::Unexpected(replace(rest)),
            Self::UnknownUnit(word) => Cause::UnknownUnit(replace(word)),
            Self::PartOfOtherKind(unit) => Cause::PartOfOtherKind(replace(unit)),
            Self::AmbiguousComma(number) => Cause::AmbiguousComma(replace(number)),
            Self::Ambiguous { text, write } => Cause::Ambiguous { text: replace(text), write },
            Self::WithAdvice(word, advice) => Cause::WithAdvice(replace(word), advice),
            Self::AmbiguousCase(word, units) => Cause::AmbiguousCase(replace(word), units),
            Self::RestatementDiffers(one, other) => {
                Cause::RestatementDiffers(replace(one), replace(other))
            }
            Self::LikelyTypo(LikelyTypo { unit, word, units }) => {
                Cause::LikelyTypo(LikelyTypo { unit: replace(unit), word: replace(word), units })
            }
            Self::TooLong => Cause::TooLong,
            Self::Overflow(overflow) => Cause::Overflow(overflow),
            Self::TooDeep => Cause::TooDeep,
            Self::Syntax(reason) => Cause::Syntax(reason),
            Self::NoNumber { needs_unit } => Cause::NoNumber { needs_unit },
            Self::OutOfRange => Cause::OutOfRange,
            Self::OutOfScale { is_large } => Cause::OutOfScale { is_large },
            Self::MissingUnit => Cause::MissingUnit,
            Self::WrongKind(found) => Cause::WrongKind(found),
            Self::UnexpectedGauge => Cause::UnexpectedGauge,
            Self::UnexpectedAbsolute => Cause::UnexpectedAbsolute,
            Self::LevelOutOfRange(objection) => Cause::LevelOutOfRange(objection),
            Self::AmbiguousGrouping => Cause::AmbiguousGrouping,
            Self::AmbiguousClock => Cause::AmbiguousClock,
        }
    }

    pub const fn error_kind(&self) -> ErrorKind {
        match self {
            Self::TooLong | Self::Overflow(_) | Self::TooDeep => ErrorKind::TooLarge,
            Self::Syntax(_) | Self::NoNumber { .. } | Self::Unexpected(_) => ErrorKind::Syntax,
            Self::OutOfRange | Self::OutOfScale { .. } | Self::LevelOutOfRange(_) => {
                ErrorKind::OutOfRange
            }
            Self::MissingUnit => ErrorKind::MissingUnit,
            Self::UnknownUnit(_) => ErrorKind::UnknownUnit,
            Self::WrongKind(_)
            | Self::PartOfOtherKind(_)
            | Self::UnexpectedGauge
            | Self::UnexpectedAbsolute => ErrorKind::WrongDimension,
            Self::AmbiguousComma(_)
            | Self::Ambiguous { .. }
            | Self::WithAdvice(..)
            | Self::AmbiguousCase(..)
            | Self::RestatementDiffers(..)
            | Self::LikelyTypo(_)
            | Self::AmbiguousGrouping
            | Self::AmbiguousClock => ErrorKind::Ambiguous,
        }
    }
}

/// A parse error that borrows the input, and so needs no allocator.
///
/// The derive macro displays this type directly, since it may link this crate without `alloc`, in
/// which case an [`Error`] cannot hold a formatted message.
#[derive(Clone, Copy, Debug)]
pub struct ReadError<'t> {
    /// The whole input.
    text: &'t str,
    cause: Cause<'t>,
    expected: Option<KindOrDimension>,
}

impl<'t> ReadError<'t> {
    #[cold]
    pub(crate) fn new(text: &'t str, cause: Cause<'t>, expected: Option<Signature>) -> Self {
        let expected = expected.map(|Signature { kind, dimension, .. }| KindOrDimension {
            kind,
            dimension,
            first_factor_kind: None,
        });
        Self { text, cause, expected }
    }

    /// The [`ErrorKind`] of the [`Error`] that this converts to.
    pub const fn kind(&self) -> ErrorKind {
        self.cause.error_kind()
    }

    pub(super) const fn may_fit_another_kind(&self) -> bool {
        self.cause.may_fit_another_kind()
    }

    fn expected_kind(&self) -> Option<AnyKind> {
        self.expected?.likeliest_kind()
    }

    /// Finds a prefix and a spelling to suggest for the unknown `word`.
    fn suggestion(&self, word: &str) -> Option<(Prefix, &'static str)> {
        // One word of a compound unit need not have the kind that is expected of the whole.
        let is_whole = !self.text.contains(['/', '*', '·']) && !self.text.contains(" per ");
        suggestion::nearest(word, self.expected_kind().filter(|_| is_whole))
    }

    /// Writes "`word` in `text`", or just the word if it is the whole text.
    fn write_word(&self, f: &mut fmt::Formatter<'_>, word: &str) -> fmt::Result {
        write!(f, "{}", Quoted(word))?;
        let text = self.text.trim();
        if word == text { Ok(()) } else { write!(f, " in {}", Quoted(text)) }
    }

    /// Writes `intro`, and then an example in backticks: `number` and a unit of the expected kind.
    /// Writes nothing if no kind is expected.
    fn write_example(&self, f: &mut fmt::Formatter<'_>, intro: &str, number: &str) -> fmt::Result {
        match self.expected_kind() {
            Some(kind) if kind == AnyKind::of::<catalog::kind::Ratio>() => {
                write!(f, "{intro} `{number}%`")
            }
            Some(kind) => write!(f, "{intro} `{number}{}`", kind.base_unit()),
            None => Ok(()),
        }
    }
}

/// Whether `text` is something between a pair of quotation marks, as it is if the quotes around the
/// value of an environment variable became part of that value.
fn is_in_quotes(text: &str) -> bool {
    [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')].into_iter().any(|(open, close)| {
        let inside = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        inside.is_some_and(|inside| !inside.trim().is_empty())
    })
}

impl fmt::Display for ReadError<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = Quoted(self.text.trim());
        match self.cause {
            Cause::TooLong => write!(f, "{text} is longer than the limit of {MAX_TEXT} bytes"),
            Cause::Overflow(overflow) => write!(f, "cannot read {text}: {}", overflow.message()),
            Cause::TooDeep => {
                write!(f, "cannot read {text}: parentheses can be nested at most 8 deep")
            }
            _ if self.kind() == ErrorKind::Syntax && is_in_quotes(text.0) => {
                write!(f, "cannot read {text}: remove the quotes")
            }
            Cause::Syntax(reason) => write!(f, "cannot read {text}: {reason}"),
            Cause::NoNumber { needs_unit: false } => {
                write!(f, "cannot read {text}: expected a number")
            }
            Cause::NoNumber { needs_unit: true } => {
                write!(f, "cannot read {text}: expected a number and a unit")?;
                self.write_example(f, ", such as", "5 ")
            }
            Cause::Unexpected(rest) => {
                write!(f, "cannot read {text}: ")?;
                write!(f, "unexpected {}; write one number and its unit", Quoted(rest.trim()))
            }
            Cause::OutOfRange => write!(f, "{text} is outside the range of a 64-bit float"),
            Cause::OutOfScale { is_large } => {
                let size = if is_large { "large" } else { "small" };
                write!(f, "{text} is too {size} when multiplied by the column's scale")
            }
            Cause::MissingUnit => {
                write!(f, "{text} has no unit")?;
                self.write_example(f, ": add one, such as", "")
            }
            Cause::UnknownUnit(word) => {
                f.write_str("unknown unit ")?;
                self.write_word(f, word)?;
                match self.suggestion(word) {
                    Some((prefix, name)) => write!(f, ": did you mean `{}{name}`?", prefix.name()),
                    None => Ok(()),
                }
            }
            Cause::WrongKind(found) => {
                let (found, expected) = (found.likeliest_kind(), self.expected_kind());
                match (found, expected) {
                    (None, Some(_)) => write!(f, "{text} is not {}", KindWithArticle(expected))?,
                    (None, None) => write!(f, "{text} has the wrong dimension")?,
                    _ => write!(
                        f,
                        "{text} is {}, but {} is needed",
                        KindWithArticle(found),
                        KindWithArticle(expected)
                    )?,
                }
                self.write_example(f, ", in a unit such as", "")
            }
            Cause::PartOfOtherKind(unit) => {
                self.write_word(f, unit)?;
                f.write_str(
                    " is a different kind of unit from the one before it: write only one quantity",
                )
            }
            Cause::UnexpectedGauge => {
                write!(f, "{text} is a gauge pressure, but an absolute pressure is needed: ")?;
                f.write_str("add the atmospheric pressure, or for a difference use a plain unit such as `bar`")
            }
            Cause::UnexpectedAbsolute => {
                write!(f, "{text} is an absolute pressure, but a gauge pressure is needed: ")?;
                f.write_str("subtract the atmospheric pressure")
            }
            Cause::LevelOutOfRange(objection) => write!(f, "{text} {objection}"),
            Cause::AmbiguousComma(number) => {
                let (whole, rest) = number.split_once([',', '，']).unwrap_or_default();
                write!(f, "{text} is ambiguous, as a comma may group digits or mark decimals: ")?;
                write!(f, "write `{whole}{rest}` or `{whole}.{rest}`")
            }
            Cause::Ambiguous { text: word, write }
            | Cause::WithAdvice(word, &Advice { meant: None, write }) => {
                self.write_word(f, word)?;
                write!(f, " is ambiguous: write {write}")
            }
            Cause::WithAdvice(word, &Advice { meant: Some(meant), write }) => {
                self.write_word(f, word)?;
                write!(f, " probably means {meant}: write {write}")
            }
            Cause::AmbiguousCase(word, units) => {
                let [one, other] = units.map(|(prefix, atom)| catalog::prefixed(prefix, atom));
                self.write_word(f, word)?;
                write!(f, " is ambiguous: write `{one}` or `{other}`")
            }
            Cause::RestatementDiffers(first, second) => {
                write!(f, "{text} is ambiguous, as {} and {} ", Quoted(first), Quoted(second))?;
                f.write_str("are not the same quantity in different units: write only one of them")
            }
            Cause::LikelyTypo(typo) => {
                let [written, meant] =
                    typo.units.map(|(prefix, atom)| catalog::prefixed(prefix, atom));
                self.write_word(f, typo.word)?;
                write!(f, " is {written:#} as written, but may be meant as {meant:#}: write ")?;
                typo.write_respelled(f, format_args!("{written:#}"))?;
                f.write_str(" or ")?;
                typo.write_respelled(f, format_args!("{meant}"))
            }
            Cause::AmbiguousGrouping => {
                write!(
                    f,
                    "{text} is ambiguous, as `a/b c` has two meanings: write `a/(b·c)` or `a·c/b`"
                )
            }
            Cause::AmbiguousClock => {
                write!(f, "{text} is ambiguous: write `{0} h` or `{0} min`", text.0)
            }
        }
    }
}

#[doc(hidden)]
impl From<ReadError<'_>> for Error {
    #[cold]
    fn from(error: ReadError<'_>) -> Self {
        Self::new(error.kind(), format_args!("{error}"))
    }
}
