# Draws what sabst-bench wrote with --csv: the map's speed by workload, and its growth with size.
#     gnuplot -c tests/bench/chart.gnuplot RESULTS.csv CHART.svg
if (ARGC != 2) {
    print "usage: gnuplot -c chart.gnuplot RESULTS.csv CHART.svg"
    exit status 2
}
results = ARG1
set datafile separator comma
set datafile columnheaders
set datafile missing NaN

# A contender has one colour and one symbol in every panel. The colours are Okabe and Ito's,
# and are too few to go round, so dashes and hollow symbols tell sabst's own lines apart.
names = "sabst sabst-lookaside sabst-batch sabst-bounded bsd-splay bsd-rb absl-btree judy"
labels = "sabst 'sabst, lookaside' 'sabst, batch calls' 'sabst, bounded' 'BSD SPLAY' 'BSD RB' absl::btree_map Judy"
first_peer = 5
set linetype 1 linecolor rgb "#000000" linewidth 2.5 pointtype 7 pointsize 0.6
set linetype 2 linecolor rgb "#CC79A7" linewidth 2.5 pointtype 7 pointsize 0.6
set linetype 3 linecolor rgb "#888888" linewidth 1.5 pointtype 6 pointsize 0.6
set linetype 4 linecolor rgb "#000000" linewidth 1.5 pointtype 4 pointsize 0.6 dashtype (3, 3)
set linetype 5 linecolor rgb "#0072B2" linewidth 1.5 pointtype 7 pointsize 0.6
set linetype 6 linecolor rgb "#D55E00" linewidth 1.5 pointtype 5 pointsize 0.5
set linetype 7 linecolor rgb "#009E73" linewidth 1.5 pointtype 9 pointsize 0.7
set linetype 8 linecolor rgb "#E69F00" linewidth 1.5 pointtype 13 pointsize 0.7

is(i) = strcol("contender") eq word(names, i)
in_growth(unused) = strcol("group") eq "generated" && strstrt(strcol("workload"), "uniform-") == 1
# These groups come first in the file, so their rows are numbered from 1 without gaps.
is_real(unused) = strstrt("traces words heap", strcol("group")) > 0

# Counted from sabst's own lines, of which each workload has one.
stats results using (is(1) * in_growth(0)) nooutput
sizes = STATS_sum
stats results using (is(1) * is_real(0)) nooutput
rows = STATS_sum
if (rows + sizes == 0) {
    print results.": no traces and no uniform workloads, so there is nothing to draw"
    exit status 1
}
is_drawn(name) = is_real(0) && (sum [i = first_peer : words(names)] is(i)) && strcol(name) ne ""
drawn(name) = is_drawn(name) ? column(name) : 1
stats results using (drawn("bounded_low")):(drawn("lookaside_high")) nooutput
least = STATS_min_x < 0.5 ? STATS_min_x : 0.5
most = STATS_max_y > 4 ? STATS_max_y : 4
if (sizes > 0) {
    stats results using (in_growth(0) ? column("ns_per_request") : NaN) name "TIME" nooutput
    stats results using (in_growth(0) ? column("entries") : NaN) name "SIZE" nooutput
}

ratio_height = rows > 0 ? 130.0 + 22 * rows : 0
growth_height = sizes > 0 ? 380.0 : 0
height = ratio_height + growth_height
set terminal svg size 860, height font "sans-serif,12" noenhanced background "white"
set output ARG2
set multiplot
set border 3 linecolor rgb "#666666"
set tics nomirror out scale 0.5, 0 textcolor rgb "#222222"
set grid xtics ytics linetype 1 linewidth 0.6 linecolor rgb "#DDDDDD"
set key reverse Left samplen 2

if (rows > 0) {
    set tmargin at screen 1 - 40 / height
    set bmargin at screen (growth_height + 90) / height
    set key left top at screen 0.01, (growth_height + 75) / height
    set logscale x 2
    set xrange [least / 1.1 : most * 1.1]
    set xtics ("⅛" 0.125, "¼" 0.25, "½" 0.5, "1" 1, "2" 2, "4" 4, "8" 8, "16" 16)
    set yrange [rows + 0.7 : 0.3]
    set errorbars 0
    set arrow 1 from 1, graph 0 to 1, graph 1 nohead linecolor rgb "#222222"
    set label 1 "A point is the median of the rounds. The bar through it is its 90% confidence interval." \
        center at screen 0.59, (growth_height + 22) / height textcolor rgb "#555555"
    row_of(i) = is(i) && is_real(0) ? column("row") : NaN
    do for [panel = 1 : 3] {
        speed = word("ratio lookaside bounded", panel)
        set title word("Plain 'With the lookaside' 'With bounded depth'", panel) font ",14"
        set xlabel (panel == 2 ? "peer's time / sabst's: right of 1, sabst wins" : " ") \
            offset 0, 0.4
        set lmargin at screen 0.265 * panel - 0.065
        set rmargin at screen 0.265 * panel + 0.18
        plot results using (1):"row":ytic(substr(strcol("workload"), 1, panel == 1 ? 80 : 0)) \
                 with lines linetype nodraw notitle, \
             for [i = first_peer : words(names)] results \
                 using (column(speed)):(row_of(i) + 0.16 * (i - first_peer - 1.5)) \
                      :(column(speed."_low")):(column(speed."_high")) \
                 with xerrorbars linetype i title (panel == 1 ? word(labels, i) : "")
        unset label 1
    }
    unset arrow 1
}

if (sizes > 0) {
    set tmargin at screen (growth_height - 45) / height
    set bmargin at screen 60 / height
    set lmargin at screen 0.2
    set rmargin at screen 0.77
    set title "Growth with size: finds of uniformly random keys" font ",14"
    set key left top at screen 0.78, (growth_height - 45) / height
    set xlabel "keys in the map"
    set ylabel "nanoseconds per find"
    set logscale xy 10
    set xrange [700 : 1.4 * SIZE_max]
    set xtics ("1,000" 1e3, "10,000" 1e4, "100,000" 1e5, "1 million" 1e6, "10 million" 1e7)
    set yrange [TIME_min / 1.3 : TIME_max * 1.3]
    set ytics (5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
    plot for [i = 1 : words(names)] results \
             using "entries":(is(i) && in_growth(0) ? column("ns_per_request") : NaN) \
             with linespoints linetype i title word(labels, i)
}
unset multiplot
