# Small documents that are easy to misread. `status` is the worst outcome, and `computed` the right
# number of a slip, in the printed unit. The outcomes are model-labelled.
- kind: formula CH read as cosh
  format: md
  text: CH4 = 0.62
  status: unflagged
- kind: formula CH read as cosh
  format: md
  text: CO = 0.27     CH4 = 0.031
  status: unflagged
- kind: exponent zero read as degree
  format: docx
  text: <w:p><m:oMath><m:r><m:t>F=10·55·</m:t></m:r><m:sSup><m:e><m:r><m:t>2</m:t></m:r></m:e><m:sup><m:r><m:t>0,9</m:t></m:r></m:sup></m:sSup><m:r><m:t>·</m:t></m:r><m:sSup><m:e><m:r><m:t>120</m:t></m:r></m:e><m:sup><m:r><m:t>0</m:t></m:r></m:sup></m:sSup><m:r><m:t>·0,8=821 Н</m:t></m:r></m:oMath></w:p>
  status: sound
- kind: exponent zero read as degree
  format: md
  text: F = 300·1,5·140⁰·0,9 = 405 Н
  status: sound
- kind: gram force centimetre to newton metre
  format: md
  text: M = 3·(4.2 + 0.005·900) = 2.61·10⁻³ Н·м
  status: unflagged
- kind: symbol read as unit
  format: md
  text: k = 1 + 1,6/с = 1,2
  status: unflagged
- kind: full stop as multiplication
  format: md
  text: μ = A/(b.h)·100% = 12.5/25.50·100% = 1,0%
  status: unflagged
- kind: vertAlign inside equation run
  format: docx
  text: <w:p><m:oMath><m:r><m:t>M=0,4·</m:t></m:r><m:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><m:t>250</m:t></m:r><m:r><m:t>=140 Н·м</m:t></m:r></m:oMath></w:p>
  status: slip
  computed: 100.0
- kind: vertAlign inside equation run
  format: docx
  text: <w:p><m:oMath><m:r><m:t>R=700-120+</m:t></m:r><m:r><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><m:t>310</m:t></m:r><m:r><m:t>=590 Н</m:t></m:r></m:oMath></w:p>
  status: slip
  computed: 890.0
- kind: times zero swallows slip
  format: md
  text: |-
    F = 310.25 - 400.5 + 90.253 = 0

    M = 310.25·0.142 - 920.5·0.058 + 3870.125·0 = 97.445 Н·м
  status: slip
  computed: -9.3335
- kind: doubled product sign
  format: md
  text: a = 0,25··(320 + 80) = 130 мм
  status: slip
  computed: 100.0
- kind: wrong sign within one percent
  format: md
  text: d = 210 - 2·0,6 - 0,25 = 209,05 мм
  status: slip
  computed: 208.55
- kind: centinewton unit
  format: docx
  text: <w:p><m:oMath><m:r><m:t>K=</m:t></m:r><m:f><m:num><m:r><m:t>900</m:t></m:r></m:num><m:den><m:r><m:t>0.03</m:t></m:r></m:den></m:f><m:r><m:t>=45000 </m:t></m:r><m:f><m:num><m:r><m:t>сН·см</m:t></m:r></m:num><m:den><m:r><m:t>рад</m:t></m:r></m:den></m:f></m:oMath></w:p>
  status: slip
  computed: 30000.0
- kind: symbol lost when subscript ends in stop
  format: docx
  text: <w:p><m:oMath><m:sSub><m:e><m:r><m:t>v</m:t></m:r></m:e><m:sub><m:r><m:t>ном.</m:t></m:r></m:sub></m:sSub><m:r><m:t>=3·14=52 м/хв</m:t></m:r></m:oMath></w:p>
  status: slip
  computed: 42.0
- kind: message in wrong unit
  format: docx
  text: <w:p><m:oMath><m:r><m:t>p=</m:t></m:r><m:f><m:num><m:r><m:t>8000</m:t></m:r></m:num><m:den><m:r><m:t>π·</m:t></m:r><m:sSup><m:e><m:r><m:t>0,02</m:t></m:r></m:e><m:sup><m:r><m:t>2</m:t></m:r></m:sup></m:sSup></m:den></m:f><m:r><m:t>=25,46 МПа</m:t></m:r></m:oMath></w:p>
  status: slip
  computed: 6.3662
- kind: inverse trig with units
  format: tex
  text: $\psi = \arccos\left(\frac{\SI{3}{\kilo\watt}}{\SI{400}{\volt}\cdot\SI{10}{\ampere}}\right) = -\SI{41.4}{\degree}$
  status: unflagged
- kind: unknown result unit
  format: tex
  text: $W = (\SI{1.6e-19}{C})(\SI{250}{V}) = \SI{250}{eV}$
  status: sound
- kind: unknown result unit
  format: tex
  text: $\Phi = 0.2\ \si{m} \cdot 0.05\ \si{m} \cdot 1.2\ \si{T} = 12\ \si{mWb}$
  status: sound
- kind: ranking read as inequality
  format: md
  text: |-
    Rank the three beams from the weakest to the strongest.

    Answer: $3<1<2$
  status: unflagged
- kind: unknown operand unit
  format: tex
  text: $F = B l I = \SI{0.6}{\tesla} \cdot \SI{0.25}{\metre} \cdot \SI{8}{\ampere} = \SI{1.7}{\newton}$
  status: slip
  computed: 1.2
- kind: unknown operand unit
  format: tex
  text: $\tau = \frac{\SI{40}{\milli\henry}}{\SI{8}{\ohm}} = \SI{7}{\milli\second}$
  status: slip
  computed: 5.0
- kind: unknown operand unit
  format: tex
  text: $U = 120\ \si{\frac{1}{s}} \cdot 1.5\ \si{Vs} = 210\ \si{V}$
  status: slip
  computed: 180.0
- kind: html entity in maths
  format: md
  text: $$R = 220k&Omega; + 47k&Omega; = 297k&Omega;$$
  status: slip
  computed: 267.0
- kind: no working not counted
  format: md
  text: $$L = \frac{U D}{I f} \cong 150\ \mu H$$
  status: skipped
- kind: complex numbers
  format: tex
  text: $\underline{Z} = 30 + 40j = 60\angle 53.1^\circ\ \Omega$
  status: slip
  computed: 50
- kind: slash fraction times brackets
  format: tex
  text: $\sigma = \frac{600(0.05)}{1/12(0.03)(0.1^3)} = 6 \text{ MPa}$
  status: slip
  computed: 12.0
- kind: lost exponent sign skipped as units
  format: tex
  text: $t = \sqrt{\frac{4.5\times 10^6}{0.02}} = \SI{0.015}{\meter}$
  status: slip
  computed: 15000.0
- kind: fractional power of a quantity
  format: tex
  text: $F = 3 \text{ mm} \cdot 0,2 \text{ mm}^{0,75} \cdot 1800 \frac{\text{N}}{\text{mm}^2} = 1215 \text{ N}$
  status: slip
  computed: 1615.0
- kind: code that LaTeX runs and does not print
  format: tex
  text: "\\begin{pycode}\nk = 2*3 = 7\n\\end{pycode}"
  status: unflagged
- kind: unit raised to a built-up fraction
  format: tex
  text: $k = \frac{\SI{6}{s}}{\sqrt{\SI{4}{m}}} = \SI{3}{s.m^{-\frac{1}{2}}}$
  status: sound
- kind: reactive power with a lowered r
  format: tex
  text: $Q = 3 \cdot 4^2 \cdot 2 = 96\,\mathrm{VA_r}$
  status: sound
- kind: name of two words on both lines
  format: txt
  text: "Web area = 12·(40 + 10)\n\nWeb area = 660"
  status: slip
  computed: 600
- kind: formula before a conversion is not checked by it
  format: txt
  text: F = m·a = 3000 N = 3 kN
  status: skipped
- kind: thin space between blanks in a number
  format: tex
  text: $C = 0,3 \cdot 120 \, 500 = 36 \, 150$
  status: sound
- kind: degree of a root typed before it
  format: tex
  text: $d = 3\sqrt{\frac{54000}{2}} = 30$ mm
  status: sound
- kind: small number in powers of ten after a slash
  format: txt
  text: k = 5/2,5·10⁻³ = 2600
  status: slip
  computed: 2000
- kind: power per square centimetre to per square metre
  format: txt
  text: S = 600/4 = 1,5 Вт/м²
  status: skipped
- kind: ratio printed in decibels
  format: txt
  text: L = 50/0,25 = 46,02
  status: skipped
- kind: Chinese words touch the symbols
  format: txt
  text: 计算转矩T=1.5×200=330查表
  status: slip
  computed: 300
- kind: megapascal with a lowered a
  format: tex
  text: $\sigma = \frac{300}{1.5} = 200 MP_a$
  status: sound
- kind: symbol that spells a short word after a minus
  format: txt
  text: L = EI - es = -29 μm
  status: skipped
- kind: a twelfth typed in one line
  format: txt
  text: σ = 90/(1/12(2)(1³)) = 270
  status: slip
  computed: 540
- kind: result in kilohms, ten times off
  format: txt
  text: R = 12/0,0001 = 1200 кОм
  status: slip
  computed: 120
- kind: ohms have no system in millimetres
  format: txt
  text: R = 150000 - 2000·5 = 105 Ом
  status: slip
  computed: 140000
- kind: difference that is no range
  format: txt
  text: S = 2.5 - 3 = 4.5 m²
  status: slip
  computed: -0.5
- kind: name of a function exported twice
  format: tex
  text: $F = 200 sinsin (30) = 100$
  status: sound
- kind: unknown function before a bracket
  format: tex
  text: $P = 2 + 10 erfc (3 \cdot 4) + 35 = 37$
  status: unflagged
- kind: logarithm with a base, and a space before its argument
  format: tex
  text: $N = 10 \cdot \log_{10} (50 \cdot 2) = 20$
  status: sound
- kind: equals sign left under the root
  format: tex
  text: $R = 2 \cdot \sqrt{\frac{72}{2} =} 14$
  status: slip
  computed: 12
- kind: per cent sign before its number
  format: txt
  text: e = (12.3 - 12)/12·100 = %2.5
  status: sound
- kind: condition as Mathcad prints it
  format: txt
  text: D > a·k = 0.09 > 0.02·4 = 1
  status: sound
- kind: condition that Mathcad says is false
  format: tex
  text: $D > a \cdot k = 0.03 > 0.02 \cdot 4 = 0$
  status: skipped
- kind: result in the next column
  format: md
  text: "| Item | Working | Sum |\n|---|---|---|\n| Overheads | P = 1200·0,56 | 672 |"
  status: sound
- kind: something else in the next column
  format: md
  text: "| Item | Working | Source |\n|---|---|---|\n| Overheads | P = 1200·0,56 | 12 |"
  status: skipped
- kind: point after a subscript, within a sum
  format: tex
  text: $a_{m} = 4$, $c = 3$, $b = a_{m}. + 2 \cdot c = 10$
  status: sound
- kind: heading under a formula that ends in its sign
  format: tex
  text: "\\[ L = 100 + 1 = \\] 3.5. Flux density"
  status: skipped
- kind: margin after a power of ten
  format: tex
  text: $x = 42.16/63893 = 0.660 \cdot 10^{-3} \pm 0.003$
  status: sound
- kind: factor in brackets before a root
  format: tex
  text: $a = 2 (0.4)\sqrt{25} = 4$
  status: sound
- kind: per cent of an amount in thousands
  format: tex
  text: $S = \frac{14544 \cdot 20\%}{100\%} = 2908 \text{ тыс.руб.}$
  status: sound
- kind: margins with their units on two scales
  format: md
  text: T = 24,2 °C ± 0,2 °C = 297,2 К ± 0,2 К
  status: unflagged
- kind: radians turned to degrees by hand, and a half turn added
  format: tex
  text: $\varphi = \tan^{-1}\left(\frac{3}{-3}\right) \cdot \frac{180}{\pi} + 180^\circ = 135^\circ$
  status: sound
- kind: angle taken to its quadrant while it is converted
  format: txt
  text: φ = arctan(-1) = -0,7854 rad = 135°
  status: skipped
- kind: percentage without its sign, over 100 %
  format: txt
  text: P = (500·12)/(100 %) = 60 тыс
  status: sound
- kind: illuminance
  format: txt
  text: E = 5000 lm/(20 m²) = 350 lx
  status: slip
  computed: 250
- kind: revolutions as r
  format: txt
  text: n = 1440 r/min/3 = 580 r/min
  status: slip
  computed: 480
- kind: product of two symbols that spells decibels
  format: tex
  text: $A = 2 \pi d B = 18.84$, $S = 3.14 \cdot 2 d B = 18.84$
  status: unflagged
- kind: minus repeated where the line wraps
  format: txt
  text: V = (150 + 186) -          -300 = 36
  status: sound
- kind: squared quantity after a unit with a power of ten
  format: tex
  text: $E = \frac{1}{2} \times 8 \times 10^{-6} F \times 1.5V^2 = 9 \times 10^{-6} J$
  status: sound
- kind: index that spells pi
  format: tex
  text: $PI = 5 \ge 0$
  status: unflagged
- kind: symbols that spell a unit before their working
  format: tex
  text: $I = \frac{1}{12} mL^2 = \frac{1}{12} (1.0\,\text{kg})(0.6\,\text{m})^2 = 0.030\,\text{kg}\,\text{m}^2$
  status: sound
- kind: ratio in brackets after a quantity
  format: tex
  text: $p = 700\,\text{Pa}\ \left(\frac{300\,\text{K}}{250\,\text{K}}\right) = 840\,\text{Pa}$
  status: sound
- kind: product sign lost between two numbers
  format: tex
  text: $H = c T (1 - r) = 1135.0 963.2 (1 - 0.84) = 0.175$
  status: skipped
- kind: words for the sign of an angle
  format: txt
  text: θ = arctan(-3/4) = 36.9° below the horizon
  status: skipped
- kind: hertz beside two pi
  format: txt
  text: C = 25/(2π·5 kHz·12.5 kΩ) = 52 nF
  status: slip
  computed: 63.66
- kind: range with a tilde
  format: tex
  text: $n = (16 \sim 240) \times 2 = (32 \sim 480)$
  status: sound
- kind: units of siunitx outside its commands
  format: tex
  text: $U = 2\ampere \cdot 30\ohm = 70\volt$
  status: slip
  computed: 60
- kind: letters of unicode-math, and a Roman numeral
  format: tex
  text: $T_{\uppercase\expandafter{\romannumeral2}} = 20$, $\symup{\Delta} = 3$, $y = \symup{\Delta} \cdot T_{II} = 60$
  status: sound
- kind: counted things typed into a formula
  format: tex
  text: $S = 2630 \cdot 60 дней \approx 158000$
  status: sound
- kind: sign, result and unit in columns of their own
  format: md
  text: "| Item | | | |\n|---|---|---|---|\n| P = 2400/0,8 | = | 3,6 | kW |"
  status: slip
  computed: 3
- kind: tab that indents a formula's source
  format: tex
  text: "\\[ h = 2 \\cdot (1 + 4)\n\t[1 + 0.5] = 18 \\]"
  status: slip
  computed: 15
- kind: period from hertz
  format: txt
  text: T = 1/(50 Hz) = 25 ms
  status: slip
  computed: 20
- kind: power of ten in an equation after a typed x
  format: md
  text: I = 0.7/22000 = 3.18X$10^{-5}$ A
  status: sound
- kind: spaces in an attribute of HTML
  format: md
  text: <p align = "center">2·30 = 70</p>
  status: slip
  computed: 60
- kind: power of a power without brackets
  format: docx
  text: <w:p><m:oMath><m:r><m:t>k=2·</m:t></m:r><m:sSup><m:e><m:sSup><m:e><m:r><m:t>10</m:t></m:r></m:e><m:sup><m:r><m:t>3</m:t></m:r></m:sup></m:sSup></m:e><m:sup><m:r><m:t>2</m:t></m:r></m:sup></m:sSup><m:r><m:t>=2000000</m:t></m:r></m:oMath></w:p>
  status: sound
- kind: markup on a bracket
  format: txt
  text: P = (700 + 300) + 20 % = 1200 руб
  status: skipped
- kind: per cent sign left out of the working
  format: txt
  text: D = S × 30 % = 2500 × 30 = 750 руб
  status: unflagged
- kind: percentages elsewhere that are no operands
  format: txt
  text: "a = 40 %\n\nb = 10 %\n\nC = (40 - 10)·200 = 100 руб"
  status: slip
  computed: 6000
- kind: hertz in one term of a sum
  format: txt
  text: c = (62.83 mS)/(2π·200 MHz) - 1 pF = 49.0 pF
  status: sound
- kind: whole digits of a step
  format: txt
  text: C = 5·475 + 55·250 = 1900 + 15000
  status: slip
  computed: 16125
