//! Blocks and their statements.

use quote::ToTokens;
use syn::{Block, Expr, Item, Local as Let, Stmt};

use super::Reader;
use super::pattern::{Binder, borrows, wants};
use super::scope::{Local, Meaning};
use super::store::Want;
use crate::formula::fragments::macro_call;
use crate::formula::graph::{Nature, Node, Origin, Text, Value};
use crate::formula::marks::Keyed;
use crate::formula::source::bare;
use crate::formula::syntax::{can_move, is_place, words};

impl<'a> Reader<'a, '_> {
    pub(super) fn block(&mut self, block: &'a Block, want: &Want) -> Value {
        let (depth, item_scope, hidden) =
            (self.scope.len(), self.item_scope, self.has_hidden_constants);
        self.rebind(block.key());
        self.items_of(block);
        let open_macros = self.open_macros.len();
        let (text, mut value) = (Text::Tokens(block), None);
        for (index, statement) in block.stmts.iter().enumerate() {
            self.open_macros.truncate(open_macros);
            match statement {
                Stmt::Expr(tail, None) if index + 1 == block.stmts.len() => {
                    value = Some(self.value(tail, want));
                }
                Stmt::Expr(expression, _) => match bare(expression) {
                    inner @ Expr::MethodCall(call) => {
                        self.with_macros_as_places(|this| this.method(inner, call, false));
                    }
                    _ => drop(self.value(expression, &Want::Any)),
                },
                Stmt::Local(binding) => {
                    self.binding(statement, binding);
                    if block.key() == self.item_scope {
                        self.last_let = Some((block.key(), statement.key()));
                    }
                }
                Stmt::Macro(call) => {
                    if self.invoke(statement.key(), &call.mac, true) {
                        self.event(Node::Fail, Text::Tokens(call));
                        self.has_diverged = true;
                    }
                }
                Stmt::Item(Item::Macro(definition)) => {
                    let named = words(definition.mac.tokens.clone())
                        .into_iter()
                        .flat_map(|word| self.namesakes(&word));
                    let keys: Vec<_> = named.map(|index| self.scope[index].local.key).collect();
                    self.known_to_macros.extend(keys);
                }
                Stmt::Item(_) => {}
            }
        }
        let value = match value {
            Some(value) => value,
            None if matches!(want, Want::Result) => self.returning(text, None),
            // A macro in braces may give it.
            None => self.unknown(Origin::Call, Vec::new(), text, Nature::Unknown),
        };
        // Its locals are dropped.
        self.stretch += 1;
        self.scope.truncate(depth);
        (self.item_scope, self.has_hidden_constants) = (item_scope, hidden);
        value
    }

    /// The items of a block are in scope all through it, and hide the locals round it.
    fn items_of(&mut self, block: &'a Block) {
        let (mut names, mut may_define_any) = (Vec::new(), false);
        for statement in &block.stmts {
            match statement {
                Stmt::Item(Item::Const(item)) => names.push(item.ident.clone()),
                Stmt::Item(Item::Static(item)) => names.push(item.ident.clone()),
                Stmt::Item(Item::Fn(item)) => names.push(item.sig.ident.clone()),
                Stmt::Item(Item::Macro(item)) if item.ident.is_some() => {}
                Stmt::Macro(call) if self.settings.is_proved_late && self.may_fence(&call.mac) => {
                    continue;
                }
                // At the end of a block, a fragment may be a statement too.
                Stmt::Expr(tail @ Expr::Group(_), None) if macro_call(tail).is_some() => {
                    may_define_any = true;
                }
                Stmt::Item(_) | Stmt::Macro(_) => may_define_any = true,
                _ => continue,
            }
            self.item_scope = block.key();
            // A late proof stands above the body, and can name only the items that move there.
            self.has_hidden_constants |= self.settings.is_proved_late && !can_move(statement);
        }
        if block.key() == self.body {
            self.graph.moves_items = self.settings.is_proved_late && !self.has_hidden_constants;
        }
        for name in names {
            let value = self.unknown(Origin::Input, Vec::new(), self.name.clone(), Nature::Unknown);
            self.declare(Local { meaning: Meaning::Item, ..Local::new(&name, block.key()) }, value);
        }
        if may_define_any {
            let used = words(block.to_token_stream());
            let is_exposed = |local: &&std::rc::Rc<Local>| {
                let innermost = self.namesakes(&local.name)[0];
                local.name != "self"
                    && self.scope[innermost].local.meaning == Meaning::Variable
                    && used.contains(&local.name)
            };
            let locals = self.scope.iter().map(|binding| &binding.local).filter(is_exposed);
            let names: Vec<_> = locals.map(|local| (block.key(), local.name.to_string())).collect();
            self.marks.locals.extend(names);
        }
    }

    fn binding(&mut self, statement: &'a Stmt, binding: &'a Let) {
        let Some(init) = &binding.init else {
            let value = self.unknown(
                Origin::Forgotten,
                Vec::new(),
                Text::Tokens(&binding.pat),
                Nature::Unknown,
            );
            return self.bind(&binding.pat, &value, Binder::of_let(None, false));
        };
        let want = wants(&binding.pat);
        let value = if is_place(&init.expr) && (matches!(want, Want::Any) || borrows(&binding.pat))
        {
            self.scrutinee(&init.expr, &[&binding.pat])
        } else {
            self.value(&init.expr, &want)
        };
        if let Some((_, otherwise)) = &init.diverge {
            let text = Text::Expr(&init.expr);
            let condition = self.either(Origin::Choice, vec![value.clone()], text.clone());
            self.branch(condition, text, &mut |_| value.clone(), &mut |this| {
                this.value(otherwise, &Want::Any);
                this.fail(otherwise)
            });
        }
        self.bind(
            &binding.pat,
            &value,
            Binder::of_let(Some(statement.key()), init.diverge.is_some()),
        );
        self.rebind(statement.key());
    }

    /// A raw pointer may change what it points to at any time, and a `static mut` is no constant.
    pub(super) fn unsafe_block(&mut self, block: &'a Block, want: &Want) -> Value {
        let before = (self.is_unsafe, self.has_hidden_constants);
        (self.is_unsafe, self.has_hidden_constants) = (true, true);
        self.forget_all(false);
        let value = self.block(block, want);
        self.forget_all(false);
        (self.is_unsafe, self.has_hidden_constants) = before;
        value
    }
}
