package llvm

// ForgetLine makes a node of a parsed module as lineless as one from FromLLIR.
func ForgetLine(n Node) { attachments(n)[0].Node.(*site).line = 0 }
