# Draws what sabst-bench wrote with --csv: speed ratios by workload, and growth with size.
#     gnuplot -c tests/bench/chart.gnuplot RESULTS.csv CHART.svg
if (ARGC != 2) {
    print "usage: gnuplot -c chart.gnuplot RESULTS.csv CHART.svg"
    exit status 2
}
results = ARG1
set datafile separator comma
set datafile columnheaders

# A contender has one colour and one symbol in both panels. The colours are Okabe and Ito's.
names = "sabst sabst-batch bsd-splay bsd-rb absl-btree"
labels = "sabst 'sabst, batch calls' 'BSD SPLAY' 'BSD RB' absl::btree_map"
first_peer = 3
set linetype 1 linecolor rgb "#000000" linewidth 2.5 pointtype 7 pointsize 0.6
set linetype 2 linecolor rgb "#CC79A7" linewidth 1.5 pointtype 6 pointsize 0.6
set linetype 3 linecolor rgb "#0072B2" linewidth 1.5 pointtype 7 pointsize 0.7
set linetype 4 linecolor rgb "#D55E00" linewidth 1.5 pointtype 5 pointsize 0.55
set linetype 5 linecolor rgb "#009E73" linewidth 1.5 pointtype 9 pointsize 0.75

is(i) = strcol("contender") eq word(names, i)
in_growth(unused) = strcol("group") eq "growth"

# Counted from sabst's own lines, of which each workload has one.
stats results using (is(1) * in_growth(0)) nooutput
sizes = STATS_sum
stats results using (is(1)) nooutput
rows = STATS_sum - sizes
drawn(name) = !in_growth(0) && (sum [i = first_peer : words(names)] is(i)) ? column(name) : 1
stats results using (drawn("ratio_low")):(drawn("ratio_high")) nooutput
least = STATS_min_x < 0.5 ? STATS_min_x : 0.5
most = STATS_max_y > 2 ? STATS_max_y : 2
if (sizes > 0) {
    stats results using (in_growth(0) ? column("ns_per_request") : NaN) name "TIME" nooutput
}

ratio_height = rows > 0 ? 140 + 20 * rows : 0
growth_height = sizes > 0 ? 380 : 0
height = ratio_height + growth_height
set terminal svg size 820, height font "sans-serif,12" noenhanced background "white"
set output ARG2
set multiplot
set lmargin at screen 0.22
set rmargin at screen 0.97
set border 3 linecolor rgb "#666666"
set tics nomirror out scale 0.5, 0 textcolor rgb "#222222"
set grid xtics ytics linetype 1 linewidth 0.6 linecolor rgb "#DDDDDD"
set key reverse Left samplen 2

if (rows > 0) {
    set origin 0, 1.0 * growth_height / height
    set size 1, 1.0 * ratio_height / height
    set title "Speed of sabst over each peer: right of the line, sabst is faster" font ",14"
    set key outside bottom center horizontal
    set xlabel "peer's time / sabst's time (median and range of the rounds)" offset 0, 0.6
    set logscale x 2
    set xrange [least / 1.1 : most * 1.1]
    set xtics ("0.06×" 0.0625, "0.125×" 0.125, "0.25×" 0.25, "0.5×" 0.5, "0.75×" 0.75, "1×" 1, \
               "1.5×" 1.5, "2×" 2, "3×" 3, "4×" 4, "8×" 8, "16×" 16)
    set yrange [rows + 0.7 : 0.3]
    set errorbars 0
    set arrow 1 from 1, graph 0 to 1, graph 1 nohead linecolor rgb "#222222"
    # Growth comes last in the file, so the other rows are numbered from 1 without gaps.
    row_of(i) = is(i) && !in_growth(0) ? column("row") : NaN
    plot results using (1):"row":ytic(strcol("workload")) with lines linetype nodraw notitle, \
         for [i = first_peer : words(names)] results \
             using "ratio":(row_of(i) + 0.2 * (i - first_peer - 1)):"ratio_low":"ratio_high" \
             with xerrorbars linetype i title word(labels, i)
    unset arrow 1
}

if (sizes > 0) {
    set origin 0, 0
    set size 1, 1.0 * growth_height / height
    set title "Growth with size: finds of uniformly random keys" font ",14"
    set key inside top left vertical
    set xlabel "keys in the map"
    set ylabel "nanoseconds per find"
    set logscale xy 10
    set xrange [700 : 1.4e7]
    set xtics ("1,000" 1e3, "10,000" 1e4, "100,000" 1e5, "1 million" 1e6, "10 million" 1e7)
    set yrange [TIME_min / 1.3 : TIME_max * 1.3]
    set ytics (5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
    set datafile missing NaN
    plot for [i = 1 : words(names)] results \
             using "entries":(is(i) && in_growth(0) ? column("ns_per_request") : NaN) \
             with linespoints linetype i title word(labels, i)
}
unset multiplot
