//! A formula as MathML. Browsers do not break a line inside `<math>`, so a long formula is cut into several.

use super::node::Node;

/// In characters: what fits across a phone.
const WIDEST: usize = 32;

pub fn markup(node: &Node) -> String {
    let mut writer = Writer { markup: String::from(OPEN), may_cut: true };
    writer.node(node);
    writer.markup + "</math>"
}

const OPEN: &str = r#"<math displaystyle="true">"#;

struct Writer {
    markup: String,
    /// False inside a part that is kept whole.
    may_cut: bool,
}

impl Writer {
    fn token(&mut self, tag: &str, text: &str) {
        self.markup.extend(["<", tag, ">", text, "</", tag, ">"]);
    }

    /// An operator between terms, and a place where the line can break before it.
    fn infix(&mut self, operator: &str) {
        if self.may_cut {
            self.markup.extend(["</math>", OPEN]);
        }
        self.markup.extend([r#"<mo form="infix">"#, operator, "</mo>"]);
    }

    /// An element whose children are each kept whole.
    fn element(&mut self, tag: &str, children: &[&Node]) {
        let may_cut = std::mem::replace(&mut self.may_cut, false);
        self.markup.extend(["<", tag, ">"]);
        for child in children {
            self.markup += "<mrow>";
            self.node(child);
            self.markup += "</mrow>";
        }
        self.markup.extend(["</", tag, ">"]);
        self.may_cut = may_cut;
    }

    fn bracketed(&mut self, inner: &Node) {
        if self.may_cut && width(inner) > WIDEST / 2 {
            self.markup += r#"<mo stretchy="false">(</mo>"#;
            self.node(inner);
            self.markup += r#"<mo stretchy="false">)</mo>"#;
        } else {
            self.markup += "<mrow><mo>(</mo>";
            self.element("mrow", &[inner]);
            self.markup += "<mo>)</mo></mrow>";
        }
    }

    fn node(&mut self, node: &Node) {
        let must_cut = self.may_cut && width(node) > WIDEST;
        match node {
            Node::Literal(text) => self.token("mn", text),
            Node::Symbol(symbol) => self.symbol(symbol),
            Node::Value(number, unit @ ("" | "°" | "%")) => self.token("mn", &format!("{number}{unit}")),
            Node::Value(number, unit) => {
                self.token("mn", number);
                self.token("mtext", &format!("\u{202f}{unit}"));
            }
            Node::Chain(terms) => {
                for (index, (operator, term)) in terms.iter().enumerate() {
                    match (index, *operator) {
                        (_, "") => {}
                        (0, _) | (_, ",") => self.token("mo", operator),
                        _ => self.infix(operator),
                    }
                    self.node(term);
                }
            }
            Node::Product(factors) => {
                let times = if node.has_values() { "×" } else { "\u{2009}" };
                for (index, factor) in factors.iter().enumerate() {
                    if index > 0 && (times == "×" || must_cut) {
                        self.infix("×");
                    } else if index > 0 {
                        self.token("mtext", times);
                    }
                    self.node(factor);
                }
            }
            Node::Fraction(above, below) if must_cut => {
                self.node(above);
                self.infix("÷");
                self.node(below);
            }
            Node::Fraction(above, below) => self.element("mfrac", &[above.ungrouped(), below.ungrouped()]),
            Node::Power(base, exponent) if must_cut => {
                self.node(base);
                self.element("msup", &[&Node::Literal("\u{200b}"), exponent.ungrouped()]);
            }
            Node::Power(base, exponent) => self.element("msup", &[base, exponent.ungrouped()]),
            Node::Call { name: "sqrt", argument, .. } if !must_cut => self.element("msqrt", &[argument]),
            Node::Call { name, squared, argument } => {
                let name = Node::Literal(match *name {
                    "sqrt" => "√",
                    "log" => "log₁₀",
                    name => name,
                });
                if *squared {
                    self.element("msup", &[&name, &Node::Literal("2")]);
                } else {
                    self.node(&name);
                }
                self.bracketed(argument.ungrouped());
            }
            Node::Group(inner) => self.bracketed(inner),
        }
    }

    fn symbol(&mut self, symbol: &str) {
        let (name, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
        self.markup += if subscript.is_empty() { "<mrow>" } else { "<msub><mrow>" };
        for letter in name.chars() {
            // Browsers set a lone letter in italics, and a word such as OCR stays upright.
            let tag = if name.len() > 2 && name.is_ascii() || !letter.is_alphabetic() { "mn" } else { "mi" };
            self.token(tag, letter.encode_utf8(&mut [0; 4]));
        }
        self.markup += "</mrow>";
        if !subscript.is_empty() {
            self.token("mn", subscript);
            self.markup += "</msub>";
        }
    }
}

/// Roughly how many characters wide a node is when kept whole.
fn width(node: &Node) -> usize {
    match node {
        Node::Literal(text) | Node::Symbol(text) => text.chars().count(),
        Node::Value(number, unit) => number.chars().count() + unit.chars().count(),
        Node::Chain(terms) => terms.iter().map(|(_, term)| width(term) + 2).sum::<usize>() - 2,
        Node::Product(factors) => factors.iter().map(|factor| width(factor) + 2).sum::<usize>() - 2,
        Node::Fraction(above, below) => width(above.ungrouped()).max(width(below.ungrouped())) + 1,
        Node::Power(base, exponent) => width(base) + width(exponent.ungrouped()),
        Node::Call { name, argument, .. } => name.len() + width(argument) + 1,
        Node::Group(inner) => width(inner) + 1,
    }
}
