//! Reads a formula, in the notation of paper or of a keyboard.

use super::node::{Node, Tree};

const ON_PAPER: [&str; 14] =
    ["sin", "cos", "tan", "cot", "sec", "asin", "atan", "sqrt", "exp", "ln", "log", "max", "min", "Γ"];

/// These are written in this crate, so a mistake is a failed debug assertion, not an error.
pub fn parse(formula: &'static str) -> Node {
    let mut parser = Parser { rest: formula, is_typed: false, fault: None };
    let node = parser.list();
    debug_assert!(parser.finish().is_none(), "cannot read {formula}");
    node
}

/// What the parser wanted, and the text that it found instead.
pub type Fault<'a> = (Expected, &'a str);

#[derive(Clone, Copy)]
pub enum Expected {
    Term,
    Operator,
    ClosingBracket,
}

/// As an author types it: only `*` multiplies, a name may have dots, and a name before a bracket is a function.
pub fn parse_typed(formula: &str) -> Result<Tree<'_>, Fault<'_>> {
    let mut parser = Parser { rest: formula, is_typed: true, fault: None };
    let tree = parser.sum();
    parser.finish().map_or(Ok(tree), Err)
}

struct Parser<'a> {
    rest: &'a str,
    is_typed: bool,
    /// The first one.
    fault: Option<Fault<'a>>,
}

impl<'a> Parser<'a> {
    fn expect(&mut self, is_there: bool, expected: Expected) {
        self.fault = self.fault.or((!is_there).then(|| (expected, self.rest.trim_start())));
    }

    fn finish(mut self) -> Option<Fault<'a>> {
        self.expect(self.rest.trim().is_empty(), Expected::Operator);
        self.fault
    }

    fn eat(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// Terms joined by `operators`, each given as written and as shown.
    fn chain(
        &mut self,
        operators: &[(&str, &'static str)],
        lead: &'static str,
        term: fn(&mut Self) -> Tree<'a>,
    ) -> Tree<'a> {
        let mut terms = vec![(lead, term(self))];
        while let Some((_, shown)) = operators.iter().find(|(written, _)| self.eat(written)) {
            terms.push((shown, term(self)));
        }
        if terms.len() == 1 && lead.is_empty() { terms.remove(0).1 } else { Tree::Chain(terms) }
    }

    fn list(&mut self) -> Tree<'a> {
        self.chain(&[(",", ",")], "", |parser| parser.chain(&[("=", "=")], "", Self::sum))
    }

    fn sum(&mut self) -> Tree<'a> {
        let lead = if self.eat("-") { "−" } else { "" };
        self.chain(&[("+", "+"), ("-", "−")], lead, Self::product)
    }

    fn product(&mut self) -> Tree<'a> {
        let joined =
            |mut factors: Vec<Tree<'a>>| if factors.len() == 1 { factors.remove(0) } else { Tree::Product(factors) };
        let mut factors = vec![self.power()];
        loop {
            if self.eat("/") {
                factors = vec![Tree::Fraction(Box::new(joined(factors)), Box::new(self.power()))];
            } else if self.multiplies() {
                factors.push(self.power());
            } else {
                return joined(factors);
            }
        }
    }

    fn multiplies(&mut self) -> bool {
        if self.is_typed { self.eat("*") } else { self.rest.trim_start().starts_with(|c| c == '(' || is_name(c)) }
    }

    fn power(&mut self) -> Tree<'a> {
        if self.eat("-") {
            return Tree::Chain(vec![("−", self.power())]);
        }
        let base = self.atom();
        let exponent = if self.eat("²") {
            Tree::Literal("2")
        } else if self.eat("³") {
            Tree::Literal("3")
        } else if self.eat("^") {
            self.power()
        } else {
            return base;
        };
        Tree::Power(Box::new(base), Box::new(exponent))
    }

    fn atom(&mut self) -> Tree<'a> {
        if self.eat("(") {
            return Tree::Group(Box::new(self.bracketed(if self.is_typed { Self::sum } else { Self::list })));
        }
        self.rest = self.rest.trim_start();
        if self.is_typed {
            return self.typed_atom();
        }
        if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            return Tree::Literal(self.take(|c| c.is_ascii_digit() || ".°%".contains(c)));
        }
        match self.take(is_name) {
            "π" => Tree::Literal("π"),
            name if ON_PAPER.contains(&name) => {
                let (squared, opened) = (self.eat("²"), self.eat("("));
                self.expect(opened, Expected::Term);
                Tree::Call { name, squared, argument: Box::new(self.bracketed(Self::list)) }
            }
            name => {
                self.expect(!name.is_empty(), Expected::Term);
                Tree::Symbol(name)
            }
        }
    }

    fn typed_atom(&mut self) -> Tree<'a> {
        if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            return Tree::Literal(self.take(|c| c.is_ascii_digit() || c == '.'));
        }
        let name = self.take(|c| c.is_ascii_alphanumeric() || c == '.');
        self.expect(!name.is_empty(), Expected::Term);
        if !self.eat("(") {
            return Tree::Symbol(name);
        }
        let arguments = self.bracketed(|parser| parser.chain(&[(",", ",")], "", Self::sum));
        Tree::Call { name, squared: false, argument: Box::new(arguments) }
    }

    fn bracketed(&mut self, contents: fn(&mut Self) -> Tree<'a>) -> Tree<'a> {
        let (inner, closed) = (contents(self), self.eat(")"));
        self.expect(closed, Expected::ClosingBracket);
        inner
    }
}

fn is_name(character: char) -> bool {
    character.is_alphabetic() || character.is_ascii_digit() || "_′∂∫∞".contains(character)
}
