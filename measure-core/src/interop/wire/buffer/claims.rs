//! How a variant reads each text of the input, so that two variants can be compared.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use crate::interop::wire::failure::Failure;

/// How a field reads a text.
#[derive(Clone, Copy, PartialEq)]
pub enum TextUse {
    /// As the quantity or unit that it is when no kind is expected: `5 m` as a length.
    Plain,
    /// As one of another kind: `5 m` as a time, or `2 bar` as a gauge pressure.
    Second,
    /// As a string.
    Text,
    /// As a number in the field's `bare` unit, though it is in quotes.
    QuotedNumber,
}

impl TextUse {
    fn beats(self, other: Self) -> bool {
        self == Self::Plain && other.is_weak() || self == Self::Text && other == Self::QuotedNumber
    }

    fn is_weak(self) -> bool {
        matches!(self, Self::Second | Self::QuotedNumber)
    }
}

/// What is known of one variant for one value. It is `None` until the variant has been tried.
pub type Verdict = Option<Result<Rc<Claims>, Failure>>;

/// The sense in which a variant reads each text.
#[derive(Default)]
pub struct Claims {
    /// By the number of the text's node.
    own: Vec<(usize, TextUse)>,
    /// Those of the untagged enums inside the variant. They are shared, and never copied outwards.
    inner: Vec<Rc<Claims>>,
    has_weak_sense: bool,
}

impl Claims {
    pub(super) fn add(&mut self, node: usize, sense: TextUse) {
        self.has_weak_sense |= sense.is_weak();
        self.own.push((node, sense));
    }

    pub(super) fn add_inner(&mut self, inner: Rc<Self>) {
        self.has_weak_sense |= inner.has_weak_sense;
        self.inner.push(inner);
    }

    /// Whether another variant could read one of the texts in a plainer sense.
    pub fn can_be_beaten(&self) -> bool {
        self.has_weak_sense
    }

    /// Whether this reads some text in a plainer sense than `other` does, and none in a less plain.
    pub fn beats(&self, other: &Self) -> bool {
        let [mine, theirs] = unshared([self, other]);
        let both = || mine.iter().filter_map(|(node, sense)| Some((*sense, *theirs.get(node)?)));
        both().any(|(mine, theirs)| mine.beats(theirs))
            && !both().any(|(mine, theirs)| theirs.beats(mine))
    }
}

/// The senses of two variants, without those of the inner enums that both have. To go into these
/// would take quadratic time for a deep value.
fn unshared(both: [&Claims; 2]) -> [BTreeMap<usize, TextUse>; 2] {
    let mut senses = [BTreeMap::new(), BTreeMap::new()];
    let mut levels = both.map(|claims| vec![claims]);
    while levels.iter().any(|level| !level.is_empty()) {
        let inner = |side: usize| levels[side].iter().flat_map(|claims| &claims.inner);
        levels = [0, 1].map(|side| {
            senses[side].extend(levels[side].iter().flat_map(|claims| &claims.own).copied());
            let of_other: BTreeSet<_> = inner(1 - side).map(Rc::as_ptr).collect();
            inner(side)
                .filter(|claims| !of_other.contains(&Rc::as_ptr(claims)))
                .map(|rc| &**rc)
                .collect()
        });
    }
    senses
}
