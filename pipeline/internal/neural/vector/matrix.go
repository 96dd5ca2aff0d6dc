package vector

// Matrix is a row-major matrix.
type Matrix struct {
	Width int
	Data  []float32
}

// Rows returns the number of rows.
func (m Matrix) Rows() int { return len(m.Data) / m.Width }

// Row returns a row, which shares the matrix's memory.
func (m Matrix) Row(i int) []float32 { return m.Data[i*m.Width : (i+1)*m.Width : (i+1)*m.Width] }

// Slice returns the rows from start up to end.
func (m Matrix) Slice(start, end int) Matrix {
	return Matrix{m.Width, m.Data[start*m.Width : end*m.Width]}
}

const (
	panel     = 16        // outputs whose weights lie together, input by input
	blockRows = 6         // rows that the block kernel takes through one panel
	strip     = 4 * panel // outputs that the kernel for a single row computes
)

// Weights is a linear map, laid out for the kernels.
type Weights struct {
	inputs, width int
	panels        []float32
}

// Pack prepares a matrix that has a row for each output.
func Pack(m Matrix) Weights {
	w := Weights{inputs: m.Width, width: (m.Rows() + strip - 1) / strip * strip}
	w.panels = make([]float32, w.inputs*w.width)
	for output := range m.Rows() {
		for input, weight := range m.Row(output) {
			w.panels[(output/panel*w.inputs+input)*panel+output%panel] = weight
		}
	}
	return w
}

// Width is the number of outputs, rounded up to what the kernels write.
func (w *Weights) Width() int { return w.width }

// AddProduct adds to each row of dst the image of the same row of x. A row's
// result does not depend on the rows around it.
func (w *Weights) AddProduct(dst, x Matrix) {
	rows := x.Rows()
	if x.Width != w.inputs || dst.Width != w.width || len(dst.Data) != rows*w.width {
		panic("vector: the shapes of a product do not agree")
	}
	if !accelerated {
		w.addPortably(dst, x)
		return
	}
	blocked := rows - rows%blockRows
	kernel, columns := multiplyBlock, panel
	if wide {
		kernel, columns = multiplyStrip, strip
	}
	for column := 0; column < w.width; column += columns {
		for row := 0; row < blocked; row += blockRows {
			kernel(&dst.Data[row*w.width+column], &x.Data[row*w.inputs], &w.panels[column*w.inputs], w.inputs, w.width)
		}
	}
	for column := 0; column < w.width; column += strip {
		for row := blocked; row < rows; row++ {
			multiplyRow(&dst.Data[row*w.width+column], &x.Data[row*w.inputs], &w.panels[column*w.inputs], w.inputs)
		}
	}
}

func (w *Weights) addPortably(dst, x Matrix) {
	for column := 0; column < w.width; column += lanes {
		weights := w.panels[column/panel*panel*w.inputs+column%panel:]
		for row := range x.Rows() {
			out := (*[lanes]float32)(dst.Row(row)[column:])
			a, b, c, d, e, f, g, h := out[0], out[1], out[2], out[3], out[4], out[5], out[6], out[7]
			for i, v := range x.Row(row) {
				p := (*[lanes]float32)(weights[i*panel:])
				a, b, c, d = a+v*p[0], b+v*p[1], c+v*p[2], d+v*p[3]
				e, f, g, h = e+v*p[4], f+v*p[5], g+v*p[6], h+v*p[7]
			}
			*out = [lanes]float32{a, b, c, d, e, f, g, h}
		}
	}
}
