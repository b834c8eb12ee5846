package ir

// Op is an operation. In the comments, x, y and z are Args[0], Args[1] and Args[2].
type Op uint8

// Constants belong to no block, and may be shared.
const (
	OpConst Op = iota // Int (any number with the right low bits; a Bool is 0 or 1), Float or Text, by Type
	OpNull            // the null pointer
	OpUnset           // the value of a variable before its first assignment
	OpAddr            // the address of Object, a Global or Local, plus Int bytes
	OpFunc            // the address of Func

	OpParam // Object, if not nil, has the parameter's name and source type

	// Pure instructions.

	OpPhi       // one operand per predecessor; passes unset values on
	OpArbitrary // any value; addresses among Args may be hidden in it
	OpAdd       // this and the next three also take floats
	OpSub
	OpMul
	OpDiv
	OpRem
	OpShl
	OpShr
	OpAnd // this and the next two also take Bool
	OpOr
	OpXor
	OpNot // of a Bool
	OpNeg // of a float
	OpEq  // the four comparisons take integers, floats and pointers; this and the next take any type
	OpNe
	OpLt
	OpLe
	OpConvert // x as Type, between any of Bool (as a 1-bit integer), Int, Ptr and Float
	OpSelect  // y if x, else z
	OpConcat  // of two strings
	OpOffset  // pointer x plus Int bytes, plus Scale times signed y if there is a y

	// Memory. A last operand of type String selects that field of a record.

	OpLoad  // *x, or field y of record x
	OpStore // *x = y, or field z of record x
	// OpCopy moves z bytes from y to x, which may overlap unless it is Disjoint. With no z, it replaces
	// all fields of record x by those of record y.
	OpCopy
	OpFill  // sets z bytes at x to the byte y
	OpAlloc // a new unset block of site Object: x bytes, or a record if there is no x
	OpSeal  // ends the initialisation of x, the OpAlloc of a record
	OpClone // a record of site Object with the fields of record x, to be changed apart from it
	OpBegin // starts the life of Object, a Scoped local, with unset contents
	OpEnd   // ends the life of Object, a Scoped local, or of the blocks of a Stack site

	// Variables and explicit checks.

	OpBind // from here on, variable Object holds x; with no x, it is out of scope
	// OpRead yields x, a read of variable Object. It is a fault if x is unset.
	OpRead
	OpIndex  // a fault unless 0 <= signed x < Int; Names[0] is the array
	OpAssert // a fault unless x; Text, if there is an Extra, spells the condition
	OpAssume // ends the executions in which x is false
	OpFault  // a fault of Rule with message Text that the compiler folded away; yields any value

	// Calls.

	// OpCall calls x with the other operands. Type is the first of Results, or Void.
	OpCall
	OpResult // result number Int (from 1) of call x; follows the call directly
	// OpVarArgs points to the unnamed arguments of this call. Each starts at a
	// multiple of the pointer size, and takes a whole number of such slots.
	OpVarArgs
	// OpOpaque may change whatever Args reach, and yields any value. Text, a
	// phrase such as "inline assembly", is listed as an assumption.
	OpOpaque
	// OpHavoc stands for any amount of the program's own code having run, as
	// before a second return from setjmp or a landing pad. If there is an Extra,
	// Text is listed as an assumption.
	OpHavoc

	// Terminators.

	OpJump
	OpBranch // to Succs[0] if x, else Succs[1]
	OpSwitch // to Succs[i+1] if x has the bits of Cases[i], else Succs[0]
	OpChoose // to any successor
	OpReturn // Args match the function's Results
	OpHalt   // execution does not go on in this function
)

// IsConstant reports whether values of this operation stand outside blocks and have no ID.
func (op Op) IsConstant() bool { return op < OpParam }

// IsTerminator reports whether the operation ends a block.
func (op Op) IsTerminator() bool { return op >= OpJump }

// IsComparison reports whether the operation compares two operands.
func (op Op) IsComparison() bool { return op >= OpEq && op <= OpLe }
