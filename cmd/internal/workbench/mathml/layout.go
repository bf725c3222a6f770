package mathml

const indentWidth = 4

// gap stands before an operator that starts a line, which would otherwise be set as a sign.
var gap = Node{Tag: "mi"}

func element(tag string, children ...Node) Node {
	n := Node{Tag: tag, Children: children}
	for _, child := range children {
		n.width, n.tall = n.width+child.width, n.tall || child.tall
	}
	return n
}

func row(children ...Node) Node { return element("mrow", children...) }

// piled is an element whose children stand over each other.
func piled(tag string, children ...Node) Node {
	n := Node{Tag: tag, Children: children, tall: true}
	for _, child := range children {
		n.width = max(n.width, child.width)
	}
	return n
}

func stack(lines ...Node) Node {
	if len(lines) == 1 {
		return lines[0]
	}
	rows := make([]Node, len(lines))
	for i, line := range lines {
		rows[i] = element("mtr", element("mtd", line))
	}
	return piled("mtable", rows...)
}

func indented(line Node) Node {
	n := row(line)
	n.Role, n.width = "indent", n.width+indentWidth/2
	return n
}

func operator(sign string) Node {
	n := token("mo", sign, "")
	n.width += 2
	return n
}

func word(text string) Node {
	n := token("mtext", text, "word")
	n.width += 2
	return n
}

func fenced(open string, inside Node, closing string) Node {
	role := "rigid"
	if inside.tall {
		role = ""
	}
	return row(token("mo", open, role), inside, token("mo", closing, role))
}

// flow sets pieces on one line if they fit, and otherwise on as few as will hold them.
func flow(pieces []Node, room int) Node {
	var lines []Node
	line := row()
	for _, piece := range pieces {
		if len(line.Children) > 0 && line.width+piece.width > room {
			lines, line = append(lines, line), row()
		}
		line.Children, line.width, line.tall = append(line.Children, piece), line.width+piece.width, line.tall || piece.tall
	}
	if len(lines) == 0 {
		return line
	}
	lines = append(lines, line)
	broken := stack(lines...)
	broken.lines = lines
	return broken
}

func list(items []Node, room int) Node {
	pieces := make([]Node, len(items))
	for i, item := range items {
		if pieces[i] = item; i < len(items)-1 {
			pieces[i] = row(item, token("mo", ",", ""))
		}
	}
	return flow(pieces, room)
}
