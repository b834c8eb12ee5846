// Boxes, enums, trait objects, closures and unwinding.
use std::fmt::Debug;

#[derive(Debug)]
enum Tree {
    Leaf(i128),
    Fork(Box<Tree>, Box<Tree>),
}

fn total(tree: &Tree) -> i128 {
    match tree {
        Tree::Leaf(n) => *n,
        Tree::Fork(left, right) => total(left) + total(right),
    }
}

fn main() {
    let sizes: Vec<i128> = std::env::args().map(|a| a.len() as i128).collect();
    let tree = Tree::Fork(Box::new(Tree::Leaf(sizes[0])), Box::new(Tree::Leaf(2)));
    let shown: &dyn Debug = &tree;
    println!("{:?} {}", shown, total(&tree) as f64 / 3.0);
}
