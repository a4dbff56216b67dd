//! Parses byte sizes as command-line flags and config files abbreviate them, such as `128M` and
//! `64kb`. This applies only if the parser's [`Sizes`] option is set.

use super::meaning::CatalogUnit;
use crate::catalog::{self, kind, units, usage};
use crate::text::read::context::Context;
use crate::text::read::options::Sizes;
use crate::unit::Prefix;

/// Each prefix letter, with the decimal and the binary prefix that it can stand for.
const LETTERS: [(char, Prefix, Prefix); 6] = [
    ('k', Prefix::Kilo, Prefix::Kibi),
    ('M', Prefix::Mega, Prefix::Mebi),
    ('G', Prefix::Giga, Prefix::Gibi),
    ('T', Prefix::Tera, Prefix::Tebi),
    ('P', Prefix::Peta, Prefix::Pebi),
    ('E', Prefix::Exa, Prefix::Exbi),
];

/// Returns the unit for an abbreviation such as `M`, `KB`, `mb` or `Gi`. Returns `None` for a
/// standard spelling such as `MB`, which the option does not affect.
pub(super) fn abbreviated(word: &str, context: &Context<'_>) -> Option<CatalogUnit> {
    let sizes = context.sizes()?;
    let first = word.chars().next()?;
    let (symbol, decimal, binary) =
        LETTERS.into_iter().find(|(letter, ..)| letter.eq_ignore_ascii_case(&first))?;
    let after_i = word[1..].strip_prefix(['i', 'I']);
    let ending = after_i.unwrap_or(&word[1..]);
    let is_one_of = |endings: &[&str]| endings.iter().any(|e| e.eq_ignore_ascii_case(ending));
    let is_abbreviated_size = match ending {
        // `MB`, `MiB` and `Mbyte` are standard.
        "B" if first == symbol => false,
        _ if first == symbol && is_one_of(&["byte", "bytes"]) => false,
        // For any other kind, a single letter such as `m` has its usual meaning.
        "" => context.expects::<kind::Information>(),
        _ => is_one_of(&["b", "byte", "bytes"]) && may_be_bytes(context),
    };
    let prefix = if after_i.is_some() || sizes == Sizes::Binary { binary } else { decimal };
    let (prefix, atom) = catalog::unprefixed(prefix, usage::atom(units::BYTES));
    is_abbreviated_size.then_some(CatalogUnit { prefix, ..CatalogUnit::row(atom) })
}

/// Whether the expected kind allows bytes. For a pressure, `mb` is still the millibar.
fn may_be_bytes(context: &Context<'_>) -> bool {
    context.expected.is_none()
        || context.expects::<kind::Information>()
        || context.expects::<kind::DataRate>()
}
