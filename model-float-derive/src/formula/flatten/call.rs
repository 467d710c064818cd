//! Calls, of functions, methods and macros.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, ExprCall, ExprMethodCall, Macro};

use super::Reader;
use super::operator::Operand;
use super::place::{Place, Root};
use super::scope::{Local, Meaning};
use super::store::Want;
use crate::formula::functions::{self, Takes};
use crate::formula::graph::{
    Form, Id, Nature, Need, Node, Operation, Origin, Projection, Text, Traits, Value,
};
use crate::formula::macros;
use crate::formula::marks::{Key, Keyed, Passing, Rewriting, Settling};
use crate::formula::settings::Width;
use crate::formula::source::bare;
use crate::formula::syntax::{
    any_word, ends_in, is_among, is_constructor, is_lower_case, is_place, is_quiet, receivers,
    words,
};

const CLASSES: [&str; 3] = ["is_finite", "is_infinite", "is_nan"];

impl<'a> Reader<'a, '_> {
    pub(super) fn call(&mut self, expression: &'a Expr, call: &'a ExprCall) -> Value {
        let path = match bare(&call.func) {
            Expr::Path(path) if self.variable(path) == Err(false) => Some(&path.path),
            _ => None,
        };
        if let (Some(path), Some(argument), 1) = (path, call.args.first(), call.args.len()) {
            let names: Vec<_> = path.segments.iter().map(|segment| &segment.ident).collect();
            if matches!(names[..], [float, name] if is_among(float, &["f32", "f64"]) && name == "from")
            {
                let operand = self.operand(argument);
                return self.convert_number(expression, operand, Nature::Cast);
            }
        }
        if path.is_none() {
            self.value(&call.func, &Want::Any);
        }
        let arguments = self.arguments(&call.args);
        if !path.is_some_and(is_constructor) {
            return self.called(expression);
        }
        // A foreign function may be named as a constructor is.
        self.follow_pointers();
        if let [only] = &arguments[..] {
            self.refuse_if_declared(expression, only);
        }
        self.constructed(expression, arguments, Nature::Unknown)
    }

    /// A `&mut` that an argument reborrows can still be read by the later ones. So what they have
    /// lent is lent again at the call.
    fn arguments(&mut self, arguments: impl IntoIterator<Item = &'a Expr>) -> Vec<Value> {
        let before = self.effects.len();
        let values: Vec<_> =
            arguments.into_iter().map(|argument| self.value(argument, &Want::Passed)).collect();
        let loans =
            self.effects[before..].iter().filter(|effect| effect.is_loan && values.len() > 1);
        for loan in loans.cloned().collect::<BTreeSet<_>>() {
            self.repeat(&loan);
        }
        values
    }

    /// Other code runs, which an `unsafe` block may have given a pointer.
    fn follow_pointers(&mut self) {
        if self.is_unsafe {
            self.forget_all(false);
        }
    }

    fn called(&mut self, expression: &'a Expr) -> Value {
        self.follow_pointers();
        self.leave_uncovered(Text::Expr(expression));
        self.unknown(Origin::Call, Vec::new(), Text::Expr(expression), Nature::Unknown)
    }

    pub(super) fn constructed(
        &mut self,
        expression: &'a Expr,
        parts: Vec<Value>,
        nature: Nature,
    ) -> Value {
        let hides_numbers = parts.iter().any(|part| self.holds_numbers(part));
        let traits = Traits { nature, hides_numbers, ..Traits::default() };
        Value::Node(self.add(Node::Unknown(Origin::Input, parts), Text::Expr(expression), traits))
    }

    fn holds_numbers(&self, value: &Value) -> bool {
        match value {
            Value::Parts(parts) => parts.listed.iter().any(|(_, part)| self.holds_numbers(part)),
            Value::Node(id) => match self.node(self.looks[*id]) {
                Node::Store(_, stored) => self.holds_numbers(&Value::Node(*stored)),
                Node::Merge(..) | Node::Compute { .. } | Node::Cast(..) => {
                    self.traits(*id).nature.may_be_float()
                }
                _ => self.traits(*id).hides_numbers,
            },
        }
    }

    /// A struct round one float may be a declared type, whose range that would skip.
    pub(super) fn refuse_if_declared(&mut self, expression: &'a Expr, only: &Value) {
        if !self.settings.is_checked
            && self.nature(only).may_be_float()
            && super::result::inside(expression, &["Err"]).is_none()
        {
            let site = self.plain_site(expression.key(), "built", Text::Expr(expression));
            self.mark(expression).observer = Some(site);
            self.event(Node::Built(site), Text::Expr(expression));
        }
    }

    /// `is_used` tells whether anything takes its value.
    pub(super) fn method(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        is_used: bool,
    ) -> Value {
        let receiver = self.operand(&call.receiver);
        let (count, is_plain) = (
            call.args.len(),
            call.turbofish.as_ref().is_none_or(|types| types.args.is_empty())
                && self.traits(receiver.id).nature.may_be_float(),
        );
        let listed = match functions::find(&call.method) {
            Some((name, Takes::Floats(floats))) if floats == count => Some((name, false)),
            Some((name, Takes::Integer)) if count == 1 => Some((name, true)),
            _ => CLASSES
                .into_iter()
                .find(|name| call.method == name && count == 0)
                .map(|name| (name, false)),
        };
        let takes_others = |argument| {
            matches!(bare(argument), Expr::Closure(_) | Expr::Reference(_) | Expr::Struct(_))
        };
        let is_other = |argument| {
            self.settings.is_checked && takes_others(argument)
                || matches!(bare(argument), Expr::Closure(_))
        };
        match listed.filter(|_| is_plain && !call.args.iter().any(is_other)) {
            // A float's method has no effect, so this is another type's, which may take `&mut self`.
            Some(_) if !is_used && self.is_addressable(&call.receiver) => {
                self.unused_method(expression, call, &receiver)
            }
            Some((name, takes_integer)) => {
                self.listed_method(expression, call, receiver, name, takes_integer)
            }
            None if is_plain
                && call.method == "get"
                && count == 0
                && self.settings.follows_places() =>
            {
                self.get(expression, call, &receiver)
            }
            None => {
                self.settle_for(expression, call, &receiver);
                let arguments: Vec<_> = self.arguments(&call.args).iter().map(Value::id).collect();
                self.other_method(expression, call, &receiver, &arguments)
            }
        }
    }

    fn listed_method(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        receiver: Operand<'a>,
        name: &'static str,
        takes_integer: bool,
    ) -> Value {
        let (mut operands, mut integer, text) = (vec![receiver], None, Text::Expr(expression));
        if takes_integer {
            let argument = &call.args[0];
            let id = self
                .integer_constant(argument)
                .unwrap_or_else(|| self.value(argument, &Want::Any).id());
            self.want_constant(id);
            integer = Some(self.plain(id));
        } else {
            operands.extend(call.args.iter().map(|argument| self.operand(argument)));
        }
        if !self.may_be_floats(&operands) {
            self.settle_for(expression, call, &operands[0]);
            self.pass_on(&operands[1..]);
            let arguments: Vec<_> = operands[1..].iter().map(|operand| operand.id).collect();
            return self.other_method(expression, call, &operands[0], &arguments);
        }
        self.leave_unasked(&mut operands[0]);
        let passing = match &operands[0].place {
            Some(Place { root: Root::Local(index), path, .. })
                if path.is_empty() && self.scope[*index].local.is_exclusive =>
            {
                Passing::Exclusive
            }
            _ if self.traits(operands[0].id).nature.is_number()
                && !self.settings.is_checked
                && operands[0].place.is_none() =>
            {
                Passing::Value
            }
            Some(_) => self.lending(&operands[0], call.args.iter().all(is_quiet)),
            None => Passing::Value,
        };
        // The integer is evaluated while the site holds its notes, so it shares those with no other.
        self.stretch += usize::from(takes_integer);
        let (site, taken) = self.operating(expression, &operands, None);
        self.stretch += usize::from(takes_integer);
        self.mark(expression).operation = Some(Rewriting::Compute(site, name, passing));
        let stays = !CLASSES.contains(&name) && self.may_stay(call);
        if stays {
            self.mark(expression).operation = Some(Rewriting::Call(site, name));
        }
        match &operands[0].place {
            Some(Place { root: Root::Local(index), path, .. }) if stays => {
                if self.may_change(*index) {
                    self.change_unless(*index, path, Need::Computed(site));
                } else {
                    self.lend(*index, path);
                }
            }
            Some(Place { root: Root::Local(index), .. }) if passing == Passing::Exclusive => {
                self.expose(*index, &[]);
            }
            _ => {}
        }
        if CLASSES.contains(&name) {
            self.graph.sites[site].has_own_width = true;
            return Value::Node(self.compute(site, Operation::Class(name), taken, None, text));
        }
        if name != "sin_cos" {
            return Value::Node(self.compute(
                site,
                Operation::Function(name),
                taken,
                integer,
                text,
            ));
        }
        let part = |(index, name)| {
            (
                Projection::position(index),
                Value::Node(self.compute(
                    site,
                    Operation::Function(name),
                    taken.clone(),
                    None,
                    text.clone(),
                )),
            )
        };
        let listed = ["sin", "cos"].into_iter().enumerate().map(part).collect();
        // Another type's method of this name may give no pair.
        self.built(
            if self.settings.is_checked { Form::Other } else { Form::Tuple },
            listed,
            None,
            text,
        )
    }

    /// Whether the method can be called on the receiver itself, once the arguments are there.
    fn may_stay(&self, call: &ExprMethodCall) -> bool {
        let mut root = bare(&call.receiver);
        while let Expr::Field(field) = root {
            root = bare(&field.base);
        }
        let is_spared = |argument: &Expr| {
            let name = root.to_token_stream().to_string();
            is_quiet(argument) || !any_word(argument.to_token_stream(), &|word| *word == name)
        };
        let is_local = matches!(root, Expr::Path(path) if self.variable(path).is_ok());
        self.settings.is_checked
            && self.settings.has_own_widths()
            && (!is_place(&call.receiver) || (is_local && call.args.iter().all(is_spared)))
    }

    /// If the receiver is a float after all, the method that runs is not the formula's.
    fn unused_method(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        receiver: &Operand<'a>,
    ) -> Value {
        if !self.settings.is_checked {
            let site = self.plain_site(expression.key(), "unused", Text::Expr(expression));
            self.mark(expression).operation = Some(Rewriting::Get(site, true));
            self.event(Node::Unused(site), Text::Expr(expression));
        }
        self.arguments(&call.args);
        self.own_method(expression, receiver)
    }

    fn get(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        receiver: &Operand<'a>,
    ) -> Value {
        let text = Text::Expr(expression);
        let is_named_constant =
            matches!(self.node(receiver.id), Node::Constant(_)) && self.want_constant(receiver.id);
        if receiver.place.is_some() && !self.is_addressable(&call.receiver) && !is_named_constant {
            return self.own_method(expression, receiver);
        }
        let key = super::SiteKey {
            key: expression.key(),
            purpose: "get".to_owned(),
            voices: Vec::new(),
            recalls: [None; 3],
        };
        let site = self.site(key, self.exit(), vec![Text::Expr(receiver.expression), text.clone()]);
        match &receiver.place {
            Some(_) => {
                self.mark(expression).operation =
                    Some(Rewriting::Get(site, self.is_addressable(&call.receiver)));
            }
            None => self.mark(receiver.expression).observer = Some(site),
        }
        if let Some(Place { root: Root::Local(index), path, .. }) = &receiver.place {
            self.use_as_such(*index);
            if self.may_change(*index) {
                self.change_unless(*index, path, Need::Declared(site));
            } else {
                self.lend(*index, path);
            }
        }
        Value::Node(self.add_as(Node::Get(site, receiver.id), text, Nature::Unknown))
    }

    /// A method that is not the formula's. One of an integer takes a copy of its receiver.
    fn other_method(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        receiver: &Operand<'a>,
        arguments: &[Id],
    ) -> Value {
        let operators =
            super::integers::operators_of(call).filter(|_| self.settings.follows_places());
        let is_integer = operators.is_some() && self.traits(receiver.id).nature == Nature::Integer;
        let called = if is_integer {
            self.called(expression)
        } else {
            self.own_method(expression, receiver)
        };
        if is_among(&call.method, &["len", "is_empty"]) && call.args.is_empty() {
            return self.length(expression, call, receiver, called.id());
        }
        let takes_integers = operators.is_some()
            && arguments.iter().all(|argument| self.is_written_integer(*argument));
        let first =
            if takes_integers { self.observed_receiver(expression, receiver) } else { receiver.id };
        let operands = [&[first], arguments].concat();
        self.integer_method(operators.unwrap_or_default(), &operands, &Text::Expr(expression))
            .unwrap_or(called)
    }

    /// The receiver is borrowed once the arguments are there.
    fn own_method(&mut self, expression: &'a Expr, receiver: &Operand<'a>) -> Value {
        if let Some(Place { root: Root::Local(index), path, .. }) = &receiver.place {
            self.use_as_such(*index);
            self.hand_over(*index, path);
        }
        self.called(expression)
    }

    /// A method cannot be called on a float whose type is still open.
    fn settle_for(
        &mut self,
        expression: &'a Expr,
        call: &'a ExprMethodCall,
        receiver: &Operand<'a>,
    ) {
        if matches!(self.settings.width, Width::One)
            && self.traits(receiver.id).nature == Nature::Computed
        {
            match receiver.place {
                Some(_) if self.is_addressable(&call.receiver) => {
                    self.mark(expression).settles = Some(Settling::Receiver);
                }
                Some(_) => {}
                None => self.mark(receiver.expression).settles = Some(Settling::Itself),
            }
        }
    }

    pub(super) fn macro_expression(&mut self, expression: &'a Expr, call: &'a Macro) -> Value {
        if self.invoke(expression.key(), call, false) {
            return self.fail(expression);
        }
        self.open_macros.push(call);
        self.unknown(Origin::Call, Vec::new(), Text::Expr(expression), Nature::Unknown)
    }

    /// A macro may stand for a place, which an operation changes once all its operands are there.
    pub(super) fn with_macros_as_places<V>(&mut self, operation: impl FnOnce(&mut Self) -> V) -> V {
        let before = self.open_macros.len();
        let value = operation(self);
        for call in self.open_macros.clone().into_iter().skip(before) {
            self.mention(&call.tokens);
        }
        value
    }

    /// Whether it commonly defines nothing, and a block can hold it to that.
    pub(super) fn may_fence(&self, call: &Macro) -> bool {
        self.settings.follows_places() && macros::is_common(call)
    }

    /// Tells whether the macro is held to diverge. As a statement it may bind names, and define constants.
    pub(super) fn invoke(&mut self, key: Key, call: &'a Macro, is_statement: bool) -> bool {
        let text = Text::Tokens(call);
        let reports = self.may_fence(call);
        let diverges = reports && macros::diverges(call);
        // A block would end a guard that the macro holds, so there is one only where the proof needs it.
        let names_local = any_word(call.tokens.clone(), &|word| !self.namesakes(word).is_empty());
        let is_fenced =
            diverges || (reports && is_statement && (names_local || self.settings.is_proved_late));
        if is_fenced {
            self.marks.fenced.insert(key, diverges);
        }
        if ends_in(&call.path, &["addr_of_mut"]) {
            self.note_pointer(&call.tokens);
        }
        if ends_in(&call.path, &["include"]) {
            self.forget_all(true);
        }
        if matches!(self.settings.width, Width::One) {
            let is_computed = |name: &syn::Ident| {
                let variable = self.variable(&syn::parse_quote!(#name));
                variable
                    .is_ok_and(|index| self.nature(&self.scope[index].value) == Nature::Computed)
            };
            let receivers = receivers(call.tokens.clone()).into_iter();
            let computed: Vec<_> = receivers
                .filter(|name| !self.namesakes(name).is_empty() && is_computed(name))
                .collect();
            if !computed.is_empty() {
                self.marks.settled_first.insert(key, computed);
            }
        }
        self.follow_pointers();
        self.mention(&call.tokens);
        if is_statement && !is_fenced {
            self.suspect(&call.tokens, key, Meaning::Variable);
        }
        self.leave_uncovered(text.clone());
        let is_known = reports && !macros::may_be_users(call);
        let may_return = !is_known || any_word(call.tokens.clone(), &|word| word == "return");
        if may_return && self.settings.tracks_errors && !self.is_enclosed {
            let condition = self.either(Origin::Turn, Vec::new(), text.clone());
            let nothing = self.truth(false, text.clone());
            self.branch(
                condition,
                text.clone(),
                &mut |this| this.returning(text.clone(), None),
                &mut |_| nothing.clone(),
            );
        }
        diverges
    }

    /// Code that is not read may do anything with the locals that it can name.
    pub(super) fn mention(&mut self, tokens: &TokenStream) {
        let mut named: Vec<_> =
            words(tokens.clone()).iter().flat_map(|word| self.namesakes(word)).collect();
        named.extend(
            (0..self.scope.len())
                .filter(|index| self.known_to_macros.contains(&self.scope[*index].local.key)),
        );
        named.sort_unstable();
        named.dedup();
        for index in named {
            self.touch(index);
        }
        self.may_have_jumped();
    }

    /// The names in these tokens may be bound anew, or kept for a macro that is defined there.
    pub(super) fn suspect(&mut self, tokens: &TokenStream, key: Key, meaning: Meaning) {
        for word in words(tokens.clone()) {
            let namesakes = self.namesakes(&word);
            self.known_to_macros.extend(namesakes.iter().map(|index| self.scope[*index].local.key));
            let new = Local { is_mutable: true, meaning, ..Local::new(&word, key) };
            let (local, nature) = match namesakes
                .iter()
                .map(|index| &self.scope[*index])
                .find(|old| old.local.context == new.context)
            {
                // Its `self` stays what it is.
                Some(_) if word == "self" => continue,
                Some(old) if old.local.meaning == Meaning::Variable => {
                    let nature = if self.nature(&old.value) == Nature::Computed {
                        Nature::Computed
                    } else {
                        Nature::Unknown
                    };
                    (Local { key: old.local.key, is_typed: old.local.is_typed, ..new }, nature)
                }
                None if is_lower_case(&word) => (new, Nature::Unknown),
                _ => continue,
            };
            let value = self.unknown(
                Origin::Forgotten,
                Vec::new(),
                Text::Named(word.to_string(), Box::new(self.name.clone())),
                nature,
            );
            // A copy that a guard kept is of the old binding.
            self.effects.push(super::place::Effect {
                local: local.key,
                path: Vec::new(),
                is_loan: true,
            });
            self.declare(local, value);
        }
    }
}
