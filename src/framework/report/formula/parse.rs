//! Reads a formula. Formulas are written in this crate, so a mistake is a failed debug assertion, not an error.

use super::node::Node;

const FUNCTIONS: [&str; 14] =
    ["sin", "cos", "tan", "cot", "sec", "asin", "atan", "sqrt", "exp", "ln", "log", "max", "min", "Γ"];

pub fn parse(formula: &'static str) -> Node {
    let mut parser = Parser { rest: formula };
    let node = parser.list();
    debug_assert!(parser.rest.is_empty(), "cannot read “{}” in {formula}", parser.rest);
    node
}

struct Parser {
    rest: &'static str,
}

impl Parser {
    fn eat(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'static str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// Terms joined by `operators`, each given as written and as shown.
    fn chain(&mut self, operators: &[(&str, &'static str)], lead: &'static str, term: fn(&mut Self) -> Node) -> Node {
        let mut terms = vec![(lead, term(self))];
        while let Some((_, shown)) = operators.iter().find(|(written, _)| self.eat(written)) {
            terms.push((shown, term(self)));
        }
        if terms.len() == 1 && lead.is_empty() { terms.remove(0).1 } else { Node::Chain(terms) }
    }

    fn list(&mut self) -> Node {
        self.chain(&[(",", ",")], "", |parser| parser.chain(&[("=", "=")], "", Self::sum))
    }

    fn sum(&mut self) -> Node {
        let lead = if self.eat("-") { "−" } else { "" };
        self.chain(&[("+", "+"), ("-", "−")], lead, Self::product)
    }

    fn product(&mut self) -> Node {
        let joined =
            |mut factors: Vec<Node>| if factors.len() == 1 { factors.remove(0) } else { Node::Product(factors) };
        let mut factors = vec![self.power()];
        loop {
            if self.eat("/") {
                factors = vec![Node::Fraction(Box::new(joined(factors)), Box::new(self.power()))];
            } else if self.rest.trim_start().starts_with(|c: char| c == '(' || is_name(c)) {
                factors.push(self.power());
            } else {
                return joined(factors);
            }
        }
    }

    fn power(&mut self) -> Node {
        let base = self.atom();
        let exponent = if self.eat("²") {
            Node::Literal("2")
        } else if self.eat("³") {
            Node::Literal("3")
        } else if self.eat("^") {
            self.atom()
        } else {
            return base;
        };
        Node::Power(Box::new(base), Box::new(exponent))
    }

    fn atom(&mut self) -> Node {
        if self.eat("(") {
            return Node::Group(Box::new(self.bracketed()));
        }
        self.rest = self.rest.trim_start();
        if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            return Node::Literal(self.take(|c| c.is_ascii_digit() || ".°%".contains(c)));
        }
        match self.take(is_name) {
            "π" => Node::Literal("π"),
            name if FUNCTIONS.contains(&name) => {
                let (squared, opened) = (self.eat("²"), self.eat("("));
                debug_assert!(opened, "{name} needs brackets");
                Node::Call { name, squared, argument: Box::new(self.bracketed()) }
            }
            name => {
                debug_assert!(!name.is_empty(), "a term is missing before “{}”", self.rest);
                Node::Symbol(name)
            }
        }
    }

    fn bracketed(&mut self) -> Node {
        let (inner, closed) = (self.list(), self.eat(")"));
        debug_assert!(closed, "a bracket is not closed before “{}”", self.rest);
        inner
    }
}

fn is_name(character: char) -> bool {
    character.is_alphabetic() || character.is_ascii_digit() || "_′∂∫∞".contains(character)
}
