//! One thing that a word may mean.

use crate::catalog::ambiguities::Ambiguity;
use crate::catalog::{self, usage};
use crate::unit::{AnyUnit, Atom, Compound, Dimension, Factor, Overflow, Prefix};

/// A row of the catalogue, with a prefix that it takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct CatalogUnit {
    pub atom: Atom,
    pub prefix: Prefix,
    /// Whether each US measure in a compound stands for its imperial twin.
    pub is_imperial: bool,
}

impl CatalogUnit {
    #[inline]
    pub const fn row(atom: Atom) -> Self {
        Self { atom, prefix: Prefix::None, is_imperial: false }
    }

    #[inline(always)]
    pub fn unit(self) -> AnyUnit {
        let unit = catalog::prefixed(self.prefix, self.atom);
        if self.is_imperial { imperial_form(&unit) } else { unit }
    }

    #[inline]
    pub fn dimension(self) -> Dimension {
        catalog::unit(self.atom).dimension
    }

    pub fn has_prefix(self) -> bool {
        self.prefix != Prefix::None
    }

    #[inline]
    pub fn is_everyday(self) -> bool {
        catalog::is_everyday(self.prefix, self.atom)
    }

    /// The prefix of the first factor, whether or not it is part of the row.
    pub fn leading_prefix(self) -> Prefix {
        let first = || catalog::packed(self.atom).factor(0).map_or(Prefix::None, |f| f.prefix);
        if self.has_prefix() { self.prefix } else { first() }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Meaning<'a> {
    Listed(CatalogUnit),
    /// Two symbols run together, as in `W/mK`. A power on the word is on the second.
    Joined(CatalogUnit, CatalogUnit),
    Custom(&'a AnyUnit),
    Ambiguous(&'static Ambiguity),
}

impl Meaning<'_> {
    /// The unit, or for two joined symbols the second.
    #[inline]
    pub fn unit(&self) -> AnyUnit {
        match *self {
            Self::Listed(listed) | Self::Joined(_, listed) => listed.unit(),
            Self::Custom(unit) => *unit,
            Self::Ambiguous(ambiguity) => catalog::unit(ambiguity.example),
        }
    }

    #[inline(always)]
    pub fn dimension(&self) -> Dimension {
        match *self {
            Self::Listed(listed) => listed.dimension(),
            Self::Joined(head, tail) => head.dimension().times(tail.dimension(), 1),
            Self::Custom(unit) => unit.dimension,
            Self::Ambiguous(ambiguity) => CatalogUnit::row(ambiguity.example).dimension(),
        }
    }

    /// `product`, times the dimension of the word with `power` on it, on this `side` of the line.
    #[inline(always)]
    pub fn times(&self, product: Dimension, power: i8, side: i8) -> Dimension {
        match *self {
            Self::Joined(head, tail) => {
                product.times(head.dimension(), side).times(tail.dimension(), power)
            }
            _ => product.times(self.dimension(), power),
        }
    }

    #[inline]
    pub fn multiply(&self, compound: &mut Compound, power: i8, side: i8) -> Result<(), Overflow> {
        if let Self::Joined(head, _) = *self {
            compound.multiply(&as_difference(head.unit()), side)?;
        }
        compound.multiply(&as_difference(self.unit()), power)
    }

    /// A user's units all are. So is an ambiguity, which a guess must not get around.
    #[inline]
    pub fn is_everyday(&self) -> bool {
        match *self {
            Self::Listed(listed) => listed.is_everyday(),
            Self::Joined(head, tail) => head.is_everyday() && tail.is_everyday(),
            Self::Custom(_) | Self::Ambiguous(_) => true,
        }
    }

    /// Whether this is several symbols in one word, so that the power of `Nm²` may be on the last.
    pub fn is_run_together(&self) -> bool {
        let packed = self.unit().packed;
        packed.factor(1).is_some()
            && !usage::ABBREVIATED.iter().any(|(compound, _)| compound.is_written_as(&packed))
    }
}

/// Inside a compound unit a degree is a difference.
#[inline]
fn as_difference(unit: AnyUnit) -> AnyUnit {
    if !unit.is_point() {
        return unit;
    }
    usage::degree_of(&unit.packed).map_or(unit, |factor| catalog::unit_of(factor, &unit.packed))
}

pub(super) fn has_imperial_form(atom: Atom) -> bool {
    catalog::packed(atom).factors().any(|factor| usage::imperial_twin(factor.atom).is_some())
}

/// `us`, with each US measure replaced by its imperial twin.
fn imperial_form(us: &AnyUnit) -> AnyUnit {
    let mut compound = Compound::ONE;
    let built = us.packed.factors().try_for_each(|factor| {
        let atom = usage::imperial_twin(factor.atom).unwrap_or(factor.atom);
        compound.multiply(&catalog::unit_of(Factor { atom, ..factor }, &us.packed), factor.power)
    });
    built.map_or(*us, |()| AnyUnit { kind: us.kind, ..compound.finish() })
}
