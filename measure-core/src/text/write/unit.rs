//! Formats units as symbols (`W/(m²·K)`), in ASCII (`W/(m^2*K)`) or in words.
//!
//! The text must parse back to the same unit. Where that is in doubt, this module runs the parser
//! on the text, and uses another style if the result differs.
//!
//! A [`PackedUnit`] is a list of [`Factor`]s, each a named unit with a prefix and a power. It may
//! also have a *divisor*, the 100 of `L/100 km`.

use core::fmt::{self, Write};

use crate::catalog::{self, Role, kind, usage};
use crate::text::read::SUPERSCRIPTS;
use crate::text::{Buffer, Parser};
use crate::unit::{AnyUnit, Atom, Factor, Kind, MAX_FACTORS, OfKind, PackedUnit, Prefix, Unit};

/// The style in which a unit is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum UnitStyle {
    /// `°C`, `m/s²`.
    Symbols,
    /// `degC`, `m/s^2`.
    Ascii,
    /// `foot per second`.
    Singular,
    /// `feet per second`.
    Plural,
}

/// Writes the text that follows a number: a space and the unit. There is no space before the `°` of
/// an angle, and nothing at all is written for a pure number.
pub(super) fn write_suffix(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    style: UnitStyle,
) -> fmt::Result {
    if unit.factor(0).is_none() {
        return Ok(());
    }
    if style != UnitStyle::Symbols || !unit.is_written_as(&catalog::units::DEGREES.packed) {
        out.write_char(' ')?;
    }
    write(out, unit, style)
}

struct Suffix(PackedUnit);

impl fmt::Display for Suffix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_suffix(f, &self.0, UnitStyle::Symbols)
    }
}

impl AnyUnit {
    /// Formats this unit as it appears after a number, including the space.
    pub(crate) fn suffix(self) -> impl fmt::Display {
        Suffix(self.packed)
    }

    /// Writes the [`suffix`](Self::suffix) directly to a buffer, without the cost of a `Formatter`.
    #[cfg(feature = "serde")]
    pub(crate) fn write_suffix(&self, out: &mut Buffer<64>) -> fmt::Result {
        write_suffix(out, &self.packed, UnitStyle::Symbols)
    }
}

/// Writes `unit`, including the suffix of a gauge pressure, such as the `g` of `barg`.
pub(super) fn write(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    style: UnitStyle,
) -> fmt::Result {
    write_without_gauge(out, unit, style)?;
    match style {
        _ if !unit.is_gauge() => Ok(()),
        UnitStyle::Singular | UnitStyle::Plural => out.write_str(" gauge"),
        _ if usage::has_plain_g(unit) => out.write_char('g'),
        _ => out.write_str("(g)"),
    }
}

/// Writes `unit` without the suffix of a gauge pressure.
fn write_without_gauge(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    style: UnitStyle,
) -> fmt::Result {
    if matches!(style, UnitStyle::Singular | UnitStyle::Plural) {
        // Fall back to symbols if the names combine into another name, as "degree" and "kelvin" do.
        let mut words = Buffer::<256>::new();
        if write_in_words(&mut words, unit, style).is_ok() && reads_back(words.as_str(), unit) {
            return out.write_str(words.as_str());
        }
    }
    let style = if style == UnitStyle::Ascii { style } else { UnitStyle::Symbols };
    if let Some(factor) = unit.factor(0).filter(|_| unit.is_single_unit()) {
        return write_name(out, unit, factor, style);
    }
    match usage::ABBREVIATED.iter().find(|(compound, _)| compound.is_written_as(unit)) {
        Some((_, abbreviation)) => out.write_str(abbreviation),
        None => write_in_symbols(out, unit, style),
    }
}

/// Whether `text` parses as `unit` when no kind is expected. A custom unit by itself always counts,
/// since its spellings take priority.
fn reads_back(text: &str, unit: &PackedUnit) -> bool {
    let is_same = |read: AnyUnit| {
        read.packed.factors_numerator_first().eq(unit.factors_numerator_first())
            && read.packed.divisor() == unit.divisor()
    };
    let custom = unit.factors().find(|factor| factor.atom.is_custom());
    let custom = custom.map(|factor| catalog::unit_of(factor, unit));
    let parser = Parser::new().units(custom.as_slice());
    custom.is_some() && unit.is_single_unit()
        || parser.expecting(None).unit(text).is_ok_and(is_same)
}

fn write_in_symbols(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    style: UnitStyle,
) -> fmt::Result {
    let (mut factors, mut len, mut positive) = ([Factor::of(Atom(0)); MAX_FACTORS], 0, 0);
    unit.factors_numerator_first().for_each(|factor| {
        (factors[len], len) = (factor, len + 1);
        positive += usize::from(factor.power > 0);
    });
    // A divisor needs a unit after it. If no factor has a negative power, the last one is moved to
    // the denominator and inverted, as in `V/1000 min⁻¹`.
    let divisor = unit.divisor();
    let numerator_len = positive.min(len.saturating_sub(divisor.is_some().into()));
    let (numerator, denominator) = factors[..len].split_at(numerator_len);
    let (has_numerator, numerator, denominator) =
        (numerator_len > 0, numerator.iter().copied(), denominator.iter().copied());
    if !has_numerator && !divisor.is_some() && unit.factor(0).is_some() {
        // With no numerator, write negative powers: `s⁻¹` rather than `1/s`.
        return write_product(out, unit, denominator, style);
    }
    if has_numerator { write_product(out, unit, numerator, style) } else { out.write_char('1') }?;
    let count = denominator.len();
    if count == 0 {
        return Ok(());
    }
    // With no parentheses, `5 1/(100 km)` would start with the mixed number `5 1/100`.
    let needs_parentheses = count > 1 || !has_numerator;
    out.write_str(if needs_parentheses { "/(" } else { "/" })?;
    if divisor.is_some() {
        write!(out, "{} ", divisor.size().to_f64())?;
    }
    write_product(
        out,
        unit,
        denominator.map(|factor| Factor { power: -factor.power, ..factor }),
        style,
    )?;
    out.write_str(if needs_parentheses { ")" } else { "" })
}

fn write_product(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    factors: impl Iterator<Item = Factor>,
    style: UnitStyle,
) -> fmt::Result {
    for (index, factor) in factors.enumerate() {
        if index > 0 {
            out.write_char(if style == UnitStyle::Ascii { '*' } else { '·' })?;
        }
        write_name(out, unit, factor, style)?;
        write_power(out, factor.power, style)?;
    }
    Ok(())
}

fn write_power(out: &mut (impl Write + ?Sized), power: i8, style: UnitStyle) -> fmt::Result {
    match power {
        1 => Ok(()),
        _ if style != UnitStyle::Symbols => write!(out, "^{power}"),
        _ => {
            let magnitude = usize::from(power.unsigned_abs());
            out.write_str(if power < 0 { "⁻" } else { "" })?;
            out.write_str(if magnitude >= 10 { "¹" } else { "" })?;
            out.write_char(SUPERSCRIPTS[magnitude % 10])
        }
    }
}

/// Writes a unit such as `watts per square meter kelvin`. The last factor of the numerator is the
/// one that takes the plural.
fn write_in_words(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    style: UnitStyle,
) -> fmt::Result {
    let numerator_len = unit.factors().filter(|factor| factor.power > 0).count();
    for (index, factor) in unit.factors_numerator_first().enumerate() {
        out.write_str(if index > 0 { " " } else { "" })?;
        let mut style = if index + 1 == numerator_len { style } else { UnitStyle::Singular };
        if index == numerator_len {
            out.write_str("per ")?;
            if unit.divisor().is_some() {
                write!(out, "{} ", unit.divisor().size().to_f64())?;
                style = UnitStyle::Plural;
            }
        }
        let is_length = catalog::unit_of(factor, unit).dimension == kind::Length::DIMENSION;
        let (before, after, power) = match (factor.power.abs(), is_length) {
            (2, true) => ("square ", "", 1),
            (3, true) => ("cubic ", "", 1),
            (2, false) => ("", " squared", 1),
            (3, false) => ("", " cubed", 1),
            (power, _) => ("", "", power),
        };
        out.write_str(before)?;
        write_name(out, unit, factor, style)?;
        out.write_str(after)?;
        write_power(out, power, style)?;
    }
    Ok(())
}

/// Writes one factor of `unit`, with its prefix but without its power.
fn write_name(
    out: &mut (impl Write + ?Sized),
    unit: &PackedUnit,
    factor: Factor,
    style: UnitStyle,
) -> fmt::Result {
    if let Some(custom) = unit.custom().filter(|_| factor.atom.is_custom()) {
        return out.write_str(pick_spelling(custom.spellings.iter().copied(), style));
    }
    // A degree inside a compound unit is always a difference, so the Δ is left out.
    let atom =
        usage::scale_of(factor.atom).filter(|_| !unit.is_single_unit()).unwrap_or(factor.atom);
    let (spellings, prefix) = (catalog::spellings(atom), factor.prefix);
    // A symbol with no prefix or a commonly typed one needs no check at run time, because a test
    // shows that they all parse back.
    if style == UnitStyle::Symbols && (prefix == Prefix::None || catalog::is_everyday(prefix, atom))
    {
        return prefix
            .symbol()
            .chars()
            .chain(spellings.symbol())
            .try_for_each(|c| out.write_char(c));
    }
    let spellings = spellings.with_role(Role::First);
    if prefix == Prefix::None {
        return out.write_str(pick_spelling(spellings, style));
    }
    if matches!(style, UnitStyle::Singular | UnitStyle::Plural) {
        return write!(out, "{}{}", prefix.name(), pick_spelling(spellings, style));
    }
    let mut symbol = Buffer::<32>::new();
    let is_ascii_micro = style == UnitStyle::Ascii && prefix == Prefix::Micro;
    write!(
        symbol,
        "{}{}",
        if is_ascii_micro { "u" } else { prefix.symbol() },
        pick_spelling(spellings.clone(), style)
    )?;
    // Spell out a symbol that would not parse back, such as `ML` (megaliter) or `PS` (petasiemens).
    if reads_back(symbol.as_str(), &catalog::packed(atom).prefixed(prefix)) {
        out.write_str(symbol.as_str())
    } else {
        write!(out, "{}{}", prefix.name(), pick_spelling(spellings, UnitStyle::Singular))
    }
}

/// Picks the spelling for `style`. A unit lists its symbol, singular, plural and aliases in that
/// order.
fn pick_spelling(
    mut spellings: impl Iterator<Item = &'static str> + Clone,
    style: UnitStyle,
) -> &'static str {
    let chosen = match style {
        UnitStyle::Symbols => spellings.next(),
        UnitStyle::Singular => spellings.nth(1),
        UnitStyle::Plural => spellings.nth(2),
        UnitStyle::Ascii => catalog::ascii_symbol(spellings.clone()).or(spellings.next()),
    };
    chosen.unwrap_or_default()
}

/// Displays a unit in a given style. Width and alignment work as they do for a string.
struct StyledUnit {
    unit: PackedUnit,
    style: UnitStyle,
}

impl fmt::Display for StyledUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = if f.alternate() && self.style == UnitStyle::Symbols {
            UnitStyle::Plural
        } else {
            self.style
        };
        super::pad::pad(f, fmt::Alignment::Left, &|out, _| write(out, &self.unit, style))
    }
}

macro_rules! written_units {
    ($(impl$(<$parameter:ident: $bound:ident>)? for $type:ty;)*) => {$(
        /// Writes the symbol, as in `W/(m²·K)`, or with `{:#}` the name.
        impl$(<$parameter: $bound>)? fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                StyledUnit { unit: self.packed, style: UnitStyle::Symbols }.fmt(f)
            }
        }

        impl$(<$parameter: $bound>)? fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write(f, &self.packed, UnitStyle::Symbols)
            }
        }

        impl$(<$parameter: $bound>)? $type {
            /// Formats the symbol in ASCII, as in `W/(m^2*K)`.
            pub fn ascii(self) -> impl fmt::Display {
                StyledUnit { unit: self.packed, style: UnitStyle::Ascii }
            }
        }
    )*};
}

written_units! {
    impl<Q: OfKind> for Unit<Q>;
    impl for AnyUnit;
}
