//! `legacy(key = "brim_mm", unit = "mm")`.

use syn::LitStr;

use super::{Argument, AttrItem, GivenOption, items};
use crate::mistakes::{Mistakes, hint};

pub struct Legacy {
    pub key: LitStr,
    pub unit: Option<GivenOption<LitStr>>,
}

impl Legacy {
    pub(super) fn new(item: &AttrItem, m: &Mistakes) -> Option<Self> {
        const USAGE: &str = "write an old key as `legacy(key = \"width_mm\", unit = \"mm\")`";
        let list = match &item.form {
            Argument::List(list) => list,
            Argument::Mistaken => return None,
            Argument::Alone | Argument::Equals(_) => return m.none(&item.key, USAGE),
        };
        let (before, mut key, mut unit) = (m.count(), None, None);
        for item in items(list.clone(), m) {
            match item.key.to_string().as_str() {
                "key" => item.fill(&mut key, item.text("\"width_mm\"", m), m),
                "unit" => item.fill(&mut unit, item.text("\"mm\"", m), m),
                other => {
                    let hint = hint(other, &["key", "unit"]);
                    m.add(&item.key, format!("`legacy` has no option `{other}`: {hint}"));
                }
            }
        }
        match key {
            Some(key) => Some(Self { key: key.value, unit }),
            None if m.count() > before => None,
            None => m.none(&item.key, format!("this `legacy` names no key: {USAGE}")),
        }
    }
}
