//! Names: the locals in scope, and constants.

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Expr, ExprPath, Ident};

use super::{Reader, spelt};
use crate::formula::graph::{Id, Nature, Node, Origin, Question, Text, Value};
use crate::formula::marks::{Key, SiteId};
use crate::formula::source::context;
use crate::formula::syntax::{any_word, is_lower_case, is_place, is_upper_case, looks_local};

#[derive(Clone)]
pub(super) struct Binding {
    pub(super) local: Rc<Local>,
    pub(super) value: Value,
}

#[derive(Clone)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(super) struct Local {
    pub(super) name: Ident,
    pub(super) spelling: String,
    pub(super) context: String,
    pub(super) key: Key,
    /// Where a question about its type can stand.
    pub(super) host: Option<Key>,
    pub(super) is_mutable: bool,
    /// Whether its written type is a `&`, through which nothing changes.
    pub(super) is_shared: bool,
    /// Whether its written type is a `&mut`.
    pub(super) is_exclusive: bool,
    /// Whether its type is fixed, so that what is assigned to it is stored in that type.
    pub(super) is_typed: bool,
    /// Whether it is `mut`, and was bound to a value that no site has seen.
    pub(super) may_give_way: bool,
    pub(super) meaning: Meaning,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Variable,
    /// An item of an inner block hides the locals round it.
    Item,
    /// The name may be either.
    Doubtful,
}

impl Local {
    pub(super) fn new(name: &Ident, key: Key) -> Self {
        Self {
            name: name.clone(),
            spelling: name.unraw().to_string(),
            context: context(name),
            key,
            host: None,
            is_mutable: false,
            is_shared: false,
            is_exclusive: false,
            is_typed: false,
            may_give_way: false,
            meaning: Meaning::Variable,
        }
    }
}

impl<'a> Reader<'a, '_> {
    pub(super) fn declare(&mut self, local: Local, value: Value) {
        self.scope.push(Binding { local: Rc::new(local), value });
    }

    /// The places in scope of all that is spelt like `name`, from the innermost.
    pub(super) fn namesakes(&self, name: &Ident) -> Vec<usize> {
        let spelling = name.unraw().to_string();
        (0..self.scope.len())
            .rev()
            .filter(|index| self.scope[*index].local.spelling == spelling)
            .collect()
    }

    /// The variable that a name stands for. `Err` tells whether it may be one all the same.
    pub(super) fn variable(&self, path: &ExprPath) -> Result<usize, bool> {
        let Some(name) = path.path.get_ident().filter(|_| path.qself.is_none()) else {
            return Err(false);
        };
        let namesakes = self.namesakes(name);
        let wanted = if namesakes.is_empty() { String::new() } else { context(name) };
        let found = namesakes.iter().find(|index| {
            let local = &self.scope[**index].local;
            local.meaning == Meaning::Item || local.context == wanted
        });
        match found.map(|index| (*index, self.scope[*index].local.meaning)) {
            Some((index, Meaning::Variable)) => Ok(index),
            Some((_, meaning)) => Err(meaning == Meaning::Doubtful),
            None => Err(!namesakes.is_empty()),
        }
    }

    /// What a path that is no variable stands for.
    pub(super) fn named(
        &mut self,
        expression: &'a Expr,
        path: &ExprPath,
        may_be_variable: bool,
    ) -> Value {
        let (first, last) =
            (&path.path.segments[0].ident, &path.path.segments.last().unwrap().ident);
        if may_be_variable {
            for index in self.namesakes(last) {
                self.touch(index);
            }
        }
        if last == "None"
            && (first == last || any_word(path.to_token_stream(), &|word| word == "Option"))
        {
            return self.other(Vec::new(), expression);
        }
        let is_generic =
            path.path.segments.len() > 1 && self.settings.type_parameters.contains(first);
        let is_plain = is_upper_case(last) && path.qself.is_none();
        if may_be_variable || is_generic || (self.settings.is_checked && !is_plain) {
            return self.unknown(
                Origin::Input,
                Vec::new(),
                Text::Expr(expression),
                Nature::Unknown,
            );
        }
        Value::Node(self.constant(
            path.to_token_stream(),
            Text::Expr(expression),
            is_upper_case(last),
        ))
    }

    /// Whether this path is sure to be no variable, and is written as a constant is.
    pub(super) fn names_constant(&self, path: &syn::Path) -> bool {
        let last = &path.segments.last().unwrap().ident;
        let is_variable = |index: &usize| self.scope[*index].local.meaning != Meaning::Item;
        !is_lower_case(last)
            && (path.segments.len() > 1 || !self.namesakes(last).iter().any(is_variable))
    }

    /// Unless `is_wanted`, it may be a function or a variant, and is asked for only as an operand.
    pub(super) fn constant(&mut self, tokens: TokenStream, text: Text<'a>, is_wanted: bool) -> Id {
        let is_out_of_reach = self.settings.is_proved_late && self.item_scope != self.body;
        // Where the question stands, the name of a macro may mean another.
        let has_macro = tokens.to_string().contains('!');
        if is_out_of_reach || has_macro || self.has_hidden_constants {
            return self.add_as(Node::Unknown(Origin::Input, Vec::new()), text, Nature::Unknown);
        }
        let key = (self.item_scope, spelt(&tokens));
        if let Some(id) = self.constants.get(&key) {
            return *id;
        }
        // There the compiler knows the locals that a misspelt name may be meant for.
        let last_let = self.last_let.filter(|(block, _)| {
            *block == self.item_scope && !self.settings.is_proved_late && looks_local(&tokens)
        });
        let host = last_let.map_or(self.item_scope, |(_, statement)| statement);
        let site = self.question(host, Question::Constant { tokens, is_wanted }, text.clone());
        let id = self.add_as(Node::Constant(site), text, Nature::Unknown);
        self.constants.insert(key, id);
        id
    }

    /// The site that holds the elements of a constant, if it has any.
    pub(super) fn table(&mut self, id: Id) -> Option<SiteId> {
        let Node::Constant(site) = *self.node(self.plain(id)) else { return None };
        let (host, Question::Constant { tokens, .. }) = self.graph.sites[site].question.clone()?
        else {
            return None;
        };
        // Unless the proof is late, an item of its own reads them, where `Self` is another type.
        let is_in_reach =
            self.settings.is_proved_late || !any_word(tokens.clone(), &|word| word == "Self");
        let is_named =
            syn::parse2::<Expr>(tokens.clone()).is_ok_and(|constant| is_place(&constant));
        (is_in_reach && is_named && self.settings.follows_places())
            .then(|| self.question(host, Question::Table(tokens), self.text(id)))
    }

    /// Notes that a value is taken for a number, and tells whether it is a constant.
    pub(super) fn want_constant(&mut self, id: Id) -> bool {
        let Node::Constant(site) = *self.node(self.looks[id]) else { return false };
        if let Some((_, Question::Constant { is_wanted, .. })) =
            &mut self.graph.sites[site].question
        {
            *is_wanted = true;
        }
        self.looks[id] == self.plain(id) || matches!(self.node(id), Node::Same(..))
    }
}
