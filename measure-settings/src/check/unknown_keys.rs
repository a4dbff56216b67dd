//! Finds what serde would pass over in silence: a key that no field has, and a fault in a flattened
//! `Option`, which it would load as `None`.

use measure_core::__private::settings::{LoadError, quoted};
use measure_core::ErrorKind;

use super::{Checker, UnknownKeys};
use crate::path::{KeyStep, StackPath};
use crate::report::Finding;
use crate::schema::{Enum, Section, TypeIndex, TypeShape};
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, TreeValue};

impl Checker<'_> {
    pub(super) fn remove_unknown_keys(
        &mut self,
        id: TypeIndex,
        node: &mut TreeNode,
        path: StackPath<'_>,
        policy: UnknownKeys,
    ) {
        if !node.is_container() {
            return;
        }
        let (id, place) = (self.schema.type_of(id, node), node.place);
        match &mut node.value {
            TreeValue::List(entries) => {
                entries.iter_mut().enumerate().for_each(|(index, entry)| {
                    let (ty, step) = (self.schema.entry_type(id, index), KeyStep::Index(index));
                    self.remove_unknown_keys(ty, entry, path.join(&step), policy);
                })
            }
            TreeValue::Table(table) if self.schema.is_section(id) => {
                self.clean_table(id, table, place, path, policy);
            }
            _ => {}
        }
    }

    fn clean_table(
        &mut self,
        id: TypeIndex,
        table: &mut Table,
        place: SourceSpan,
        path: StackPath<'_>,
        policy: UnknownKeys,
    ) {
        let section = self.schema.section(id, &[table]);
        // If no variant is chosen, and no tag would name one, the keys are what the error is about.
        if let TypeShape::Enum(it @ Enum { tag: None, .. }) = self.schema.shape(id)
            && section.variant(it).is_none()
            && (it.untagged().next().is_some() || table.len() == 1)
        {
            return;
        }
        table.retain(|key, node| {
            let step = section.step(key);
            let (path, is_known) = (path.join(&step), section.takes(key));
            if is_known && node.is_container() {
                self.remove_unknown_keys(section.type_under(key), node, path, policy);
            } else if !is_known
                && node.place.source != SourceId::DEFAULT
                && !section.unread_keys.contains(&&**key)
            {
                let finding = Finding::at_key(node.place, path.to_path(), self.why(&section, key));
                match policy {
                    UnknownKeys::Refused => self.findings.fault(ErrorKind::UnknownField, finding),
                    UnknownKeys::Allowed => self.findings.warn(finding),
                }
            }
            is_known
        });
        let optional = section.flattened.iter().filter(|field| self.schema.is_optional(field.ty));
        for field in optional {
            if let Some(part) = self.flattened_part(&section, field, table, place) {
                self.check(field.ty, &part, path);
            }
        }
    }

    /// Why a table with this section cannot have `key`.
    fn why(&self, section: &Section<'_>, key: &str) -> String {
        let of_other_variant = section.enums.iter().find_map(|(it, chosen)| {
            let has_key = |variant: &&_| self.schema.content_section(it, variant).takes(key);
            Some((it.variants.iter().find(has_key)?, (*chosen)?))
        });
        match of_other_variant.filter(|(other, chosen)| other != chosen) {
            Some((other, chosen)) => {
                let (key, other, chosen) = (quoted(key), other.keys[0], chosen.keys[0]);
                format!("the key {key} is for the variant `{other}`, but this is `{chosen}`")
            }
            None => {
                let known = section.main_keys();
                LoadError::unknown(ErrorKind::UnknownField, "key", key, &known).to_string()
            }
        }
    }
}
