//! What a row of the catalogue holds, and the macro that writes rows.

use crate::unit::{Atom, PackedUnit, Prefix, Unit};

/// The system that a named unit belongs to, and the prefixes it takes; or how an unnamed one is
/// made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RowStyle {
    /// Metric, with every SI prefix.
    Si,
    /// Metric, with the prefixes from kilo up, so that `ft` is no femtotonne.
    Large,
    /// Metric, with the prefixes from kilo up and the binary ones.
    Digital,
    /// Metric, with no prefix.
    Metric,
    /// The inch-pound system, and US measures of volume.
    Customary,
    /// Imperial measures of volume.
    Imperial,
    /// Troy and apothecaries' weights.
    Troy,
    /// Of no system.
    Plain,
    /// A prefix on a named unit, whose row says if it is an everyday one.
    Prefixed,
    /// A product of other units. It needs no spelling, but one that is listed is read faster. A
    /// prefix goes on its first factor.
    Compound,
    /// A unit of pressure, counted from that of the air around it.
    Gauge,
}

/// Units of one system may be the parts of one quantity, as in `5 ft 3 in`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum System {
    Metric,
    Customary,
    Imperial,
    Troy,
}

impl RowStyle {
    pub(super) const fn prefixes(self) -> Prefixes {
        match self {
            Self::Si => Prefixes::span(Prefix::Quecto, Prefix::Quetta),
            Self::Large => Prefixes::span(Prefix::Kilo, Prefix::Quetta),
            Self::Digital => Prefixes::span(Prefix::Kilo, Prefix::Yobi),
            _ => Prefixes::EMPTY,
        }
    }

    /// Whether the unit has a name of its own, and is not made of others.
    pub const fn is_named(self) -> bool {
        !matches!(self, Self::Prefixed | Self::Compound | Self::Gauge)
    }

    /// `None` for a unit that goes with any system.
    pub const fn system(self) -> Option<System> {
        match self {
            Self::Si | Self::Large | Self::Digital | Self::Metric => Some(System::Metric),
            Self::Customary => Some(System::Customary),
            Self::Imperial => Some(System::Imperial),
            Self::Troy => Some(System::Troy),
            Self::Plain | Self::Prefixed | Self::Compound | Self::Gauge => None,
        }
    }
}

/// A set of prefixes. `Prefix::None` in it stands for the unit by itself.
#[derive(Clone, Copy)]
pub(crate) struct Prefixes(u64);

impl Prefixes {
    const EMPTY: Self = Self(0);

    const fn span(first: Prefix, last: Prefix) -> Self {
        Self((2 << last as u32) - (1 << first as u32))
    }

    const fn with(mut self, mut prefixes: &[Prefix]) -> Self {
        while let [prefix, rest @ ..] = prefixes {
            (self.0, prefixes) = (self.0 | 1 << *prefix as u32, rest);
        }
        self
    }

    #[inline]
    pub const fn has(self, prefix: Prefix) -> bool {
        self.0 >> prefix as u32 & 1 == 1
    }
}

/// The prefixes that a row takes, and those with which it is an everyday unit.
#[derive(Clone, Copy)]
pub(crate) struct Forms {
    pub taken: Prefixes,
    pub everyday: Prefixes,
}

impl Forms {
    pub(super) const fn new(style: RowStyle, further: &[Prefix]) -> Self {
        Self { taken: style.prefixes().with(further), everyday: Prefixes::EMPTY }
    }

    pub(super) const fn everyday(self, prefixes: &[Prefix]) -> Self {
        let everyday = Prefixes::EMPTY.with(&[Prefix::None]).with(prefixes);
        Self { taken: self.taken.with(prefixes), everyday }
    }

    pub(super) const fn is(&self, other: &Self) -> bool {
        self.everyday.0 == other.everyday.0 && self.taken.0 == other.taken.0
    }
}

/// When a spelling means its unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Always.
    First,
    /// Where no first sense of the spelling is of the expected kind.
    Second,
    /// As a second sense, but only as the whole unit, in just this case, and for just this kind.
    Alone,
}

/// A row's spellings in one string, each ending in `|`, which is far smaller than a slice of them.
#[derive(Clone, Copy)]
pub(crate) struct Spellings {
    pub all: &'static str,
    pub count: u8,
    /// Where in `all` the spellings of those roles start.
    pub second: u8,
    pub alone: u8,
}

impl Spellings {
    /// The role of the spelling that starts at `start`.
    pub const fn role(&self, start: u8) -> Role {
        match (start < self.second, start < self.alone) {
            (true, _) => Role::First,
            (_, true) => Role::Second,
            _ => Role::Alone,
        }
    }

    /// The first of all, which for a named unit is its symbol.
    #[inline]
    pub fn symbol(&self) -> impl Iterator<Item = char> + use<> {
        self.all.chars().take_while(|c| *c != '|')
    }

    /// For a named unit, the first senses are the symbol, the singular, the plural, and then
    /// aliases.
    pub fn with_role(&self, role: Role) -> impl Iterator<Item = &'static str> + Clone + use<> {
        let (second, alone) = (self.second.into(), self.alone.into());
        let spellings = match role {
            Role::First => &self.all[..second],
            Role::Second => &self.all[second..alone],
            Role::Alone => &self.all[alone..],
        };
        spellings.split_terminator('|')
    }
}

/// Of a unit's spellings, the one that stands for its symbol in plain ASCII.
pub(crate) fn ascii_symbol(
    spellings: impl Iterator<Item = &'static str> + Clone,
) -> Option<&'static str> {
    let symbol = spellings.clone().next().filter(|symbol| symbol.is_ascii());
    symbol.or_else(|| spellings.filter(|s| s.is_ascii()).min_by_key(|s| s.len()))
}

/// Makes [`Spellings`] of `first senses; second senses; those that count only alone`.
macro_rules! spellings {
    ($($first:literal),* $(; $($second:literal),* $(; $($alone:literal),*)?)?) => {
        $crate::catalog::Spellings {
            all: concat!($($first, "|",)* $($($second, "|",)* $($($alone, "|",)*)?)?),
            count: <[&str]>::len(&[$($first,)* $($($second,)* $($($alone,)*)?)?]) as u8,
            second: concat!($($first, "|",)*).len() as u8,
            alone: concat!($($first, "|",)* $($($second, "|",)*)?).len() as u8,
        }
    };
}
pub(super) use spellings;

pub(super) struct Row {
    /// The constant's name, for the manual.
    #[cfg(test)]
    pub name: &'static str,
    pub atom: Atom,
    pub unit: PackedUnit,
    pub kind: super::kinds::KindIndex,
    pub style: RowStyle,
    pub forms: Forms,
    pub spellings: Spellings,
}

pub(super) struct Family {
    pub rows: &'static [Row],
}

/// π, for definitions.
pub(super) const PI: Unit<super::quantities::Ratio> = Unit::from_packed(
    crate::unit::UnitDefinition::ONE
        .number("3.141592653589793238462643383279502884", 1)
        .listed::<super::kind::Ratio>(Atom(0), None),
);

/// Writes a family's constants and rows.
///
/// A row is `NAME Style(further prefixes) everyday(prefixes) [spellings] = definition;`.
///
/// - `everyday` marks a unit that someone in its trade would type, by itself and with those
///   prefixes. Only these are guessed at. It and either list of prefixes may be left out.
/// - A `;` starts the spellings of the next [`Role`].
/// - In a definition `BASE` is the SI unit of the row's kind, and the compiler checks the dimension.
///   A scale of temperature or of level ends with `, zero (its zero)`.
macro_rules! units {
    (
        $(@after $previous:ident;)?
        $($kind:ident {$(
            $(#[$doc:meta])*
            $name:ident $style:ident $(($($further:ident)*))? $($mark:ident $(($($usual:ident)*))?)?
            [$($spelling:literal),* $(; $($other:tt)*)?]
            = $first:tt $(^ $first_power:literal)?
            $(* $above:tt $(^ $above_power:literal)?)*
            $(/ $below:tt $(^ $below_power:literal)?)*
            $(, zero $zero:tt)?;
        )*})*
    ) => {
        #[allow(unused_imports)]
        use {
            super::{kind, quantities, row, row::PI, units::*},
            $crate::unit::{Atom, Prefix, Unit},
        };

        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($($name,)*)* End }

        const START: u16 = 0 $(+ super::$previous::End::INDEX)?;

        /// Where the next family starts.
        pub(super) struct End;

        impl End {
            #[allow(dead_code)]
            pub const INDEX: u16 = START + Index::End as u16;
        }

        $($(
            $(#[$doc])*
            #[doc = concat!(
                "`", stringify!($first $(^ $first_power)? $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*), "`",
                $(", `", $spelling, "`",)*
            )]
            pub const $name: Unit<quantities::$kind> = Unit::from_packed(row::units!(
                @$style $kind $name [$($zero)?] $first $(^ $first_power)?
                $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*
            ));
        )*)*

        pub(super) const FAMILY: row::Family = row::Family { rows: &[$($(row::Row {
            #[cfg(test)]
            name: stringify!($name),
            atom: Atom(START + Index::$name as u16),
            unit: $name.packed,
            kind: super::kinds::KindIndex::$kind,
            style: row::RowStyle::$style,
            forms: row::Forms::new(row::RowStyle::$style, &[$($(Prefix::$further),*)?])
                $(.$mark(&[$($(Prefix::$usual),*)?]))?,
            spellings: row::spellings!($($spelling),* $(; $($other)*)?),
        },)*)*] };
    };
    (@Prefixed $kind:ident $name:ident [] $prefix:ident * $unit:ident) => {{
        let unit: Unit<quantities::$kind> = $unit;
        unit.packed.prefixed(Prefix::$prefix)
    }};
    (@Compound $kind:ident $name:ident [] $($definition:tt)*) => {
        $crate::__product!(Product: $($definition)*).listed::<kind::$kind>()
    };
    (@Gauge $kind:ident $name:ident [] $unit:ident) => {{
        let unit: Unit<quantities::Pressure> = $unit;
        unit.packed.gauge(true)
    }};
    (@zero) => { None };
    (@zero $($zero:tt)+) => { Some(&const { $crate::__product!(UnitDefinition: $($zero)*).into_zero() }) };
    (@amount $kind:ident $($number:literal *)? BASE) => {
        $crate::unit::UnitDefinition::ONE$(.number(stringify!($number), 1))?
            .unit(Unit::<quantities::$kind>::from_packed($crate::unit::PackedUnit::COHERENT), 1)
    };
    (@amount $kind:ident $($definition:tt)*) => { $crate::__product!(UnitDefinition: $($definition)*) };
    (@$style:ident $kind:ident $name:ident [$(($($zero:tt)*))?] $($definition:tt)*) => {
        row::units!(@amount $kind $($definition)*).listed::<kind::$kind>(
            Atom(START + Index::$name as u16),
            row::units!(@zero $($($zero)*)?),
        )
    };
}
pub(super) use units;
