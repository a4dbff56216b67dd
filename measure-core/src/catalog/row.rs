//! The data in one row of the catalogue, and the [`units!`] macro, which defines a family of rows.
//!
//! A row is one unit constant, such as
//! `FEET Customary everyday ["ft", "foot", "feet"] = 12 * INCHES;`.
//!
//! A family is the rows of one file, such as `length.rs`. An [`Atom`] is a row's index among all
//! families. An *everyday* unit is one that people commonly type.

use crate::unit::{Atom, PackedUnit, Prefix, Unit};

/// The second word of a row. For a named unit, it gives the system and the prefixes that the unit
/// accepts. For any other unit, it says how the unit is made from named units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RowStyle {
    /// Metric, with every SI prefix.
    Si,
    /// Metric, with only the prefixes from kilo up, so that `ft` is not read as a femtotonne.
    Large,
    /// Metric, with the prefixes from kilo up and the binary prefixes.
    Digital,
    /// Metric, with no prefix.
    Metric,
    /// The inch-pound system, and US measures of volume.
    Customary,
    /// Imperial measures of volume.
    Imperial,
    /// Troy and apothecaries' weights.
    Troy,
    /// A named unit of no system, such as the hour.
    Plain,
    /// A named unit with a prefix, such as `km`. The named unit's row says whether the combination
    /// is an everyday unit.
    Prefixed,
    /// A product of other units, such as `km/h`. It parses without any spellings, but faster with
    /// them. A prefix that the row accepts applies to the first factor.
    Compound,
    /// A unit of pressure relative to the ambient pressure, such as `barg`.
    Gauge,
}

/// A system of units. Units of one system can be combined in one quantity, as in `5 ft 3 in`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum System {
    Metric,
    Customary,
    Imperial,
    Troy,
}

impl RowStyle {
    /// The prefixes that every row of this style accepts.
    pub(super) const fn prefixes(self) -> Prefixes {
        match self {
            Self::Si => Prefixes::span(Prefix::Quecto, Prefix::Quetta),
            Self::Large => Prefixes::span(Prefix::Kilo, Prefix::Quetta),
            Self::Digital => Prefixes::span(Prefix::Kilo, Prefix::Yobi),
            _ => Prefixes::EMPTY,
        }
    }

    /// Whether the unit has a name of its own, instead of being made from other units.
    pub const fn is_named(self) -> bool {
        !matches!(self, Self::Prefixed | Self::Compound | Self::Gauge)
    }

    /// The system of a named unit. It is `None` for a unit of no system, and for an unnamed unit.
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

/// A bit set of prefixes. `Prefix::None` stands for the unit without a prefix.
#[derive(Clone, Copy)]
pub(crate) struct Prefixes(u64);

impl Prefixes {
    const EMPTY: Self = Self(0);

    /// The prefixes from `first` to `last`, inclusive, in the order of [`Prefix`]'s variants.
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

/// The prefixes that go with one row.
#[derive(Clone, Copy)]
pub(crate) struct RowPrefixes {
    /// The prefixes that the row accepts.
    pub accepted: Prefixes,
    /// The prefixes with which the row is an everyday unit: one that people commonly type.
    pub everyday: Prefixes,
}

impl RowPrefixes {
    /// Accepts the prefixes of `style` and the `further` ones, with none marked as everyday.
    pub(super) const fn new(style: RowStyle, further: &[Prefix]) -> Self {
        Self { accepted: style.prefixes().with(further), everyday: Prefixes::EMPTY }
    }

    /// Marks the unit as everyday, both without a prefix and with each of `prefixes`.
    pub(super) const fn everyday(self, prefixes: &[Prefix]) -> Self {
        let everyday = Prefixes::EMPTY.with(&[Prefix::None]).with(prefixes);
        Self { accepted: self.accepted.with(prefixes), everyday }
    }

    /// The same as `==`, but callable in a `const fn`.
    pub(super) const fn is(&self, other: &Self) -> bool {
        self.everyday.0 == other.everyday.0 && self.accepted.0 == other.accepted.0
    }
}

/// When a spelling means the unit of its row. One word can be in several rows: `m` is the meter in
/// the role `First`, and the minute in the role `Second`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The spelling's usual meaning.
    First,
    /// A secondary meaning. It is used if the parser expects a kind that the usual meaning does not
    /// have, as for `5 m` in a field of time, or if no row has the spelling in the role `First`.
    Second,
    /// A secondary meaning that is used only if the spelling is the whole unit, has exactly this
    /// case, and the row's kind is expected. An example is `nm` for a torque.
    Alone,
}

/// All the spellings of a row. They are in one string, which is far smaller than a slice of
/// strings.
#[derive(Clone, Copy)]
pub(crate) struct Spellings {
    /// The spellings in the order of their [`Role`]s, each followed by `|`.
    pub all: &'static str,
    /// The number of spellings.
    pub count: u8,
    /// The offset in `all` at which the spellings of [`Role::Second`] start.
    pub second: u8,
    /// The offset in `all` at which the spellings of [`Role::Alone`] start.
    pub alone: u8,
}

impl Spellings {
    /// The role of the spelling at the offset `start`.
    pub const fn role(&self, start: u8) -> Role {
        match (start < self.second, start < self.alone) {
            (true, _) => Role::First,
            (_, true) => Role::Second,
            _ => Role::Alone,
        }
    }

    /// The characters of the first spelling, which for a named unit is its symbol.
    #[inline]
    pub fn symbol(&self) -> impl Iterator<Item = char> + use<> {
        self.all.chars().take_while(|c| *c != '|')
    }

    /// The spellings that have `role`. For a named unit, those of [`Role::First`] are the symbol,
    /// the singular, the plural, and then any aliases.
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

/// Chooses an ASCII symbol from a unit's spellings: the first spelling if it is ASCII, and
/// otherwise the shortest ASCII spelling.
pub(crate) fn ascii_symbol(
    spellings: impl Iterator<Item = &'static str> + Clone,
) -> Option<&'static str> {
    let symbol = spellings.clone().next().filter(|symbol| symbol.is_ascii());
    symbol.or_else(|| spellings.filter(|s| s.is_ascii()).min_by_key(|s| s.len()))
}

/// Creates [`Spellings`] from up to three lists of literals, one for each [`Role`], separated by
/// `;`.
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

/// One unit of the catalogue. Rows exist only at compile time, where they are split into tables.
pub(super) struct Row {
    /// The constant's name, for the manual.
    #[cfg(test)]
    pub name: &'static str,
    pub atom: Atom,
    pub unit: PackedUnit,
    pub kind: super::kinds::KindIndex,
    pub style: RowStyle,
    pub prefixes: RowPrefixes,
    pub spellings: Spellings,
}

/// The rows of one file, such as `length.rs`.
pub(super) struct Family {
    pub rows: &'static [Row],
}

/// π, for use in the definitions of units. It has no row, and its `Atom(0)` is never read.
pub(super) const PI: Unit<super::quantities::Ratio> = Unit::from_packed(
    crate::unit::UnitDefinition::ONE
        .number("3.141592653589793238462643383279502884", 1)
        .builtin::<super::kind::Ratio>(Atom(0), None),
);

/// Defines a family of units: a public constant and a [`Row`] for each.
///
/// The input is `@after previous_family;`, which the first family omits, and then a block
/// `Kind { rows }` for each kind. A row is
/// `NAME Style(prefixes) everyday(prefixes) [spellings] = definition;`.
///
/// - `Style` is a [`RowStyle`]. Its optional list adds to the prefixes that the style accepts.
/// - The optional `everyday` marks a unit that people commonly type, without a prefix and with each
///   prefix in its optional list. The parser guesses only at everyday units, as when text has the
///   wrong case.
/// - In the spellings, a `;` starts the next [`Role`].
/// - In the definition, `BASE` is the base unit of the row's kind. The dimension is checked at
///   compile time. A temperature scale or a level may end with `, zero (amount)`, which says where
///   it starts.
macro_rules! units {
    (
        $(@after $previous:ident;)?
        $($kind:ident {$(
            $(#[$doc:meta])*
            $name:ident $style:ident $(($($further:ident)*))? $($everyday:ident $(($($everyday_prefix:ident)*))?)?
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

        // The discriminants number the rows within this family.
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($($name,)*)* End }

        const START: u16 = 0 $(+ super::$previous::End::INDEX)?;

        /// Holds the index of the first row of the next family.
        pub(super) struct End;

        impl End {
            #[allow(dead_code)]
            pub const INDEX: u16 = START + Index::End as u16;
        }

        $($(
            $(#[$doc])*
            #[doc = concat!(
                "Defined as `", stringify!($first $(^ $first_power)? $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*), "`",
                $(", with its zero at `", stringify!($zero), "`",)?
                ".",
                row::units!(@spellings_doc $($spelling)*),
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
            prefixes: row::RowPrefixes::new(row::RowStyle::$style, &[$($(Prefix::$further),*)?])
                // The word `everyday` in the row is the name of the method that is called here.
                $(.$everyday(&[$($(Prefix::$everyday_prefix),*)?]))?,
            spellings: row::spellings!($($spelling),* $(; $($other)*)?),
        },)*)*] };
    };
    (@spellings_doc) => { "" };
    (@spellings_doc $first:literal $($rest:literal)*) => {
        concat!(" Spellings: `", $first, "`", $(", `", $rest, "`",)* ".")
    };
    // The arms that are tagged with a style give the row's `PackedUnit`. `[]` holds the zero, if
    // any.
    (@Prefixed $kind:ident $name:ident [] $prefix:ident * $unit:ident) => {{
        let unit: Unit<quantities::$kind> = $unit;
        unit.packed.prefixed(Prefix::$prefix)
    }};
    (@Compound $kind:ident $name:ident [] $($definition:tt)*) => {
        $crate::__product!(Product: $($definition)*).builtin::<kind::$kind>()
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
    // Every other style is a named unit.
    (@$style:ident $kind:ident $name:ident [$(($($zero:tt)*))?] $($definition:tt)*) => {
        row::units!(@amount $kind $($definition)*).builtin::<kind::$kind>(
            Atom(START + Index::$name as u16),
            row::units!(@zero $($($zero)*)?),
        )
    };
}
pub(super) use units;
