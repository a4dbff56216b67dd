//! Parses the field option `legacy(key = "brim_mm", unit = "mm")`.

use syn::LitStr;

use super::{Argument, AttrItem, GivenOption, parse_items};
use crate::mistakes::{Mistakes, hint};

/// An old key for a field, which is still read from files but is never written.
pub struct Legacy {
    pub key: LitStr,
    /// The unit of a plain number under this key. `None` means the field's own unit.
    pub unit: Option<GivenOption<LitStr>>,
}

impl Legacy {
    /// Parses one `legacy(…)`. Returns `None`, after reporting why, if it gives no valid `key`.
    pub(super) fn new(item: &AttrItem, mistakes: &Mistakes) -> Option<Self> {
        const USAGE: &str = "write an old key as `legacy(key = \"width_mm\", unit = \"mm\")`";
        let list = match &item.argument {
            Argument::List(list) => list,
            Argument::Invalid => return None,
            Argument::Alone | Argument::Equals(_) => return mistakes.fail(&item.key, USAGE),
        };
        let (before, mut key, mut unit) = (mistakes.count(), None, None);
        for item in parse_items(list.clone(), mistakes) {
            match item.key.to_string().as_str() {
                "key" => item.store(&mut key, item.text("\"width_mm\"", mistakes), mistakes),
                "unit" => item.store(&mut unit, item.text("\"mm\"", mistakes), mistakes),
                other => {
                    let hint = hint(other, &["key", "unit"]);
                    mistakes.add(&item.key, format!("`legacy` has no option `{other}`: {hint}"));
                }
            }
        }
        match key {
            Some(key) => Some(Self { key: key.value, unit }),
            None if mistakes.count() > before => None,
            None => mistakes.fail(&item.key, format!("this `legacy` names no key: {USAGE}")),
        }
    }
}
