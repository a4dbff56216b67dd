//! Records how a variant interprets each text in the input, so that an untagged enum can choose
//! between two variants that both fit.
//!
//! For example, `"5 m"` fits both a length and a time (as minutes). The variant with the length
//! wins, even if it is declared later.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use crate::interop::wire::failure::Failure;

/// How a field interprets a text.
#[derive(Clone, Copy, PartialEq)]
pub enum TextUse {
    /// As the quantity or unit that it means when no kind of quantity is expected: `5 m` as a
    /// length.
    UsualKind,
    /// As a quantity or unit of another kind: `5 m` as a time, or `2 bar` as a gauge pressure.
    OtherKind,
    /// As a string.
    String,
    /// As a number in the field's `bare` unit, though it is in quotes: `"2024"` as 2024 s.
    QuotedNumber,
}

impl TextUse {
    /// Whether this interpretation of a text is preferred to `other`.
    fn beats(self, other: Self) -> bool {
        self == Self::UsualKind && other.is_weak()
            || self == Self::String && other == Self::QuotedNumber
    }

    /// Whether some other interpretation is preferred to this one.
    fn is_weak(self) -> bool {
        matches!(self, Self::OtherKind | Self::QuotedNumber)
    }
}

/// The result of one variant's dry run on one value: how the variant interprets the texts, or why
/// it does not fit. `None` until the variant has been tried.
pub type CachedFit = Option<Result<Rc<TextUses>, Failure>>;

/// How one variant interprets each text in the input.
#[derive(Default)]
pub struct TextUses {
    /// The id of each text's node, with its interpretation.
    direct: Vec<(usize, TextUse)>,
    /// The records of the untagged enums inside the variant. They are shared, to avoid copying them
    /// at each level of nesting.
    inner: Vec<Rc<TextUses>>,
    /// Whether any interpretation in `direct` or `inner` [is weak](TextUse::is_weak).
    has_weak_use: bool,
}

impl TextUses {
    pub(super) fn add(&mut self, node: usize, text_use: TextUse) {
        self.has_weak_use |= text_use.is_weak();
        self.direct.push((node, text_use));
    }

    pub(super) fn add_inner(&mut self, inner: Rc<Self>) {
        self.has_weak_use |= inner.has_weak_use;
        self.inner.push(inner);
    }

    /// Whether another variant could have a preferred interpretation of one of the texts.
    pub fn can_be_beaten(&self) -> bool {
        self.has_weak_use
    }

    /// Whether this variant interprets at least one text better than `other` does, and none worse.
    pub fn beats(&self, other: &Self) -> bool {
        let [mine, theirs] = unshared([self, other]);
        let both =
            || mine.iter().filter_map(|(node, text_use)| Some((*text_use, *theirs.get(node)?)));
        both().any(|(mine, theirs)| mine.beats(theirs))
            && !both().any(|(mine, theirs)| theirs.beats(mine))
    }
}

/// Collects each of two variants' interpretations by node id.
///
/// Records of inner enums that both variants share are skipped. They cannot differ, and visiting
/// them would take quadratic time for a deeply nested value.
fn unshared(both: [&TextUses; 2]) -> [BTreeMap<usize, TextUse>; 2] {
    let mut by_node = [BTreeMap::new(), BTreeMap::new()];
    // For each variant, its records at the current depth of nesting.
    let mut levels = both.map(|text_uses| vec![text_uses]);
    while levels.iter().any(|level| !level.is_empty()) {
        let inner = |variant: usize| levels[variant].iter().flat_map(|text_uses| &text_uses.inner);
        levels = [0, 1].map(|variant| {
            by_node[variant]
                .extend(levels[variant].iter().flat_map(|text_uses| &text_uses.direct).copied());
            let of_other: BTreeSet<_> = inner(1 - variant).map(Rc::as_ptr).collect();
            inner(variant)
                .filter(|text_uses| !of_other.contains(&Rc::as_ptr(text_uses)))
                .map(|rc| &**rc)
                .collect()
        });
    }
    by_node
}
