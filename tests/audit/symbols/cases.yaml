# Small documents, with the lines that must be flagged and nothing else. The outcomes are
# model-labelled. In `text`, ` ¶ ` parts paragraphs, so that the nth stands at line 2n − 1.
# `checked` lists lines that must be sound, and `says` is a part of the first slip's message.
- name: a coefficient without a product sign
  text: |
    m = 2 мм ¶ b = 9m = 24 мм
  errors: [3]
- name: another number for a given
  text: |
    m = 2,5 мм ¶ z = 24 ¶ d = m·z = 3·24 = 72 мм
  errors: [5]
- name: a result that an adoption replaced
  text: |
    b = 0,3·90 = 27 мм ¶ Приймаємо b = 30 мм ¶ R = 120 мм ¶ r = R - 0,5·b = 120 - 0,5·27 = 106,5 мм
  errors: [7]
- name: no working
  text: |
    d = 54 мм ¶ z = 18 ¶ m = d/z = 2,25 мм
  errors: [5]
- name: no working, and constants that convert
  text: |
    n = 240 об/хв ¶ ω = 3,14·n/30 = 21,5 рад/с
  errors: [3]
- name: a wrong conversion
  text: |
    d = 72 мм ¶ T = 18 Н·м ¶ F = 2·T/d = 2·18/0,72 = 50 Н
  errors: [5]
- name: operands exchanged
  text: |
    A = 40 ¶ B = 65 ¶ E = A - B = 65 - 40 = 25
  errors: [5]
- name: another number than the table's
  text: |
    | h, мкм |
    |---|
    | 40 | ¶ z = 2·(h + 15) = 2·(20 + 15) = 70 мкм
  errors: [5]
- name: no working in LaTeX
  format: tex
  text: |
    $F = 1800$ N, $A = 45$ mm$^2$. ¶ $\sigma = \frac{F}{A} = 52$ MPa
  errors: [3]
- name: no working in a sum
  text: |
    U_in = 48 V ¶ U_out = 5 V ¶ n = 4 ¶ U_sw = U_in + U_out × n = 81 V
  errors: [7]
- name: no working, and sound
  format: tex
  text: |
    $F = 1800$ N, $A = 45$ mm$^2$. ¶ $\sigma = \frac{F}{A} = 40$ MPa
  checked: [3]
- name: no working under a logarithm
  format: tex
  text: |
    $D = 60$ mm, $D_0 = 20$ mm. $k = 1 - 31 \lg\left(\frac{D}{D_0}\right) = 0{,}85$
  errors: [1]
- name: another number in LaTeX
  format: tex
  text: |
    $d = 42$ mm, $F = 3000$ N. ¶ $T = F \cdot \frac{d}{2} = 3000 \cdot \frac{36}{2} = 54000$ Nmm
  errors: [3]
- name: a square that the formula lost
  format: tex
  text: |
    $\sigma_v = \sqrt{\sigma + 3\tau^2} = \sqrt{80^2 + 3 \cdot 30^2} = 95.4$ MPa
  warnings: [1]
- name: an equation and its solution
  format: tex
  text: |
    \begin{align*} 120 &= \frac{16 \cdot 250000}{\pi d^3} \\ d &= 27.5 \text{ mm} \end{align*}
  errors: [1]

# Operands
- name: the formula stands above, and its legend between
  text: ε = π·n/(30·t_p) ¶ де n = 3000 об/хв; t_p = 0,1 с – час розгону. ¶ ε = 3,14·3000/(30·0,07) = 4486 рад/с²
  errors: [5]
  says: 0.07 is put in for t_p, but line 3 gives t_p = 0.1 с
- name: the legend follows the working
  text: F = k·x = 12·35 = 420 N, ¶ where k = 14 N/mm; x = 35 mm.
  errors: [1]
- name: a formula is cited by its number
  text: W = π·d³/32 (2.4) ¶ M = 5 N·m ¶ d = 42 mm ¶ By (2.4) we get ¶ 3.14·36³/32 = 4578 mm³
  errors: [9]
- name: a general formula is worked for one case
  text: m = 5 мм, z_1 = 20, z_2 = 25 ¶ d = m·z ¶ d_1 = 5·20 = 100 мм ¶ d_2 = 5·27 = 135 мм
  errors: [7]
  says: 27 is put in for z_2
- name: look-alike letters are one symbol
  text: Т₂ = 140 Н·м, d2 = 200 мм ¶ F = 2·T_2/d_2 = 2·160·10³/200 = 1600 Н
  errors: [3]
- name: factors in another order
  text: b = 18 mm, l = 45 mm, F = 9000 N ¶ p = F/(b·l) = 9000/(45·18) = 11.1 MPa
  checked: [3]
- name: a wrong factor in another order
  text: b = 18 mm, l = 45 mm, F = 9000 N ¶ p = F/(b·l) = 9000/(45·22) = 9.09 MPa
  errors: [3]
  says: 22 is put in for b
- name: folded constants
  text: d = 30 mm ¶ A = π·d²/4 = 0.785·34² = 907.5 mm²
  errors: [3]
- name: a row of a table
  text: |
    | Parameter | Symbol | Unit | Front | Rear |
    |---|---|---|---|---|
    | Width | B | mm | 52 | 46 |
    | Bore | d | mm | 130 | 120 | ¶ A_1 = d·B = 130·52 = 6760 mm² ¶ A_2 = d·B = 120·41 = 4920 mm²
  errors: [8]
  says: line 3 gives B = 46 mm
- name: a number that is only a little off
  text: d_e = 52.39 mm, u = 2.8 ¶ D = d_e·u = 52.05·2.8 = 145.7 mm
  warnings: [3]
- name: the value of a symbol with the same letter
  text: θ_1 = 1.77°, θ_2 = 1.14°, b = 18 mm ¶ h = b·tan(θ_1) = 18·tan(1.14°) = 0.358 mm
  warnings: [3]
- name: a condition in numbers under the same in symbols
  text: m = 1.5 mm, s = 0.06 mm ¶ 0.06·m ≥ s ¶ 0.06·2.15 ≥ 0.06
  errors: [5]
- name: the same wrong number again is one error
  text: m = 2,5 мм, z = 24 ¶ d = m·z = 3·24 = 72 мм ¶ h = 2,25·m = 2,25·3 = 6,75 мм
  errors: [3]
- name: a misprinted working with the right result
  text: J = 0.6 kg·m², ε = 50 rad/s² ¶ M = J·ε = 0.6·35 = 30 N·m
  errors: [3]
  says: "the result is right, but the working is misprinted: 35 is put in for ε"
- name: a symbol is used again
  text: d = 40 mm ¶ A = π·d²/4 = 3.14·40²/4 = 1256 mm² ¶ d = 55 mm ¶ l = 1.5·d = 1.5·40 = 60 mm
- name: the text brings in a number without its symbol
  text: d = 40 mm ¶ The rear journal has a diameter of 33 mm. ¶ l = 1.5·d = 1.5·33 = 49.5 mm
- name: a result is rounded up without a word
  text: d = ∛57500 = 38.6 mm ¶ l = 1.5·d = 1.5·40 = 60 mm
- name: a speed is chosen without a word
  text: n = 1000·3.7/(3.14·2.8) = 421 rpm, M = 0.32 N·m ¶ P = M·n/9550 = 0.32·500/9550 = 0.0168 kW
  warnings: [3]
- name: the same sum for another case
  text: F = 300 N, l = 2 m ¶ M = F·l = 300·2 = 600 N·m ¶ M = F·l = 470·2 = 940 N·m
- name: all the numbers are new
  text: b = 18 mm, l = 45 mm ¶ A = b·l = 23·71 = 1633 mm²
- name: the letter means another thing
  text: m = 2.5 mm, a = 3 m/s² ¶ F = m·a = 12·3 = 36 N
- name: a value from another exercise
  text: "# Problem 1 ¶ k = 14 N/mm ¶ # Problem 2 ¶ x = 35 mm ¶ F = k·x = 12·35 = 420 N"
- name: a value that is only a case
  text: For z = 17 the teeth are undercut. ¶ d = m·z = 2·21 = 42 mm
- name: a mean is not the symbol under its bar
  format: tex
  text: $\bar{x} = 14$ mm, $k = 3$ ¶ $y = k \cdot x = 3 \cdot 19 = 57$ mm
- name: a subscript without braces
  format: tex
  text: $U_\mathrm{n} = 230$ V, $I_\mathrm{n} = 4$ A ¶ $P = U_\mathrm{n} I_\mathrm{n} = 820$ W
  errors: [3]
- name: a value within a recommended range
  text: ψ = 0,25…0,4, a = 100 мм ¶ b = ψ·a = 0,315·100 = 31,5 мм

# No working
- name: operands in other units than the result
  text: F = 1.8 kN, A = 0.45 cm² ¶ σ = F/A = 40 MPa
  checked: [3]
- name: letters that touch
  format: tex
  text: $m = 3$ mm, $z_1 = 21$ ¶ $d = mz_1 = 69$ mm
  errors: [3]
- name: the result on a line of its own
  text: F = 1800 N, A = 45 mm² ¶ σ = F/A ¶ σ = 52 MPa
  errors: [5]
- name: a size is chosen after its formula
  text: T = 125 N·m ¶ d = 7·∛T ¶ We take d = 42 mm.
- name: an empirical formula
  text: HB = 280 ¶ σ_H = 2·HB + 70 = 690 MPa
  errors: [3]
- name: an empirical formula that is sound
  text: P = 4 kW, n = 1430 rpm ¶ m = 35·∛(P/n) = 4.93 mm
  checked: [3]
- name: gravity needs no value
  text: m = 31 kg ¶ F = m·g = 340 N
  errors: [3]
- name: angles
  text: F = 500 N, α = 20° ¶ R = F·tan α = 182 N ¶ N = F/cos α = 632 N
  errors: [5]
  checked: [3]
- name: an operand has no value
  text: F = 1800 N ¶ σ = F/A = 52 MPa
  skipped: the document gives no value for A
- name: the formula names a neighbour of its operand
  text: d = 52.4 mm, z_1 = 25, z_2 = 70 ¶ m = d/z_2 = 2.096 mm
  warnings: [3]
- name: the text changes an operand
  text: F = 1800 N, A = 45 mm² ¶ Now the load rises to 2340 N. ¶ σ = F/A = 52 MPa
  skipped: F may have another value here
- name: a result that keeps a symbol
  text: σ = p·r/t = 20000·0.03/t = 600/t
  checked: [1]

# Units
- name: a torque in N·m among millimetres
  text: T = 220 N·m, d = 28 mm, l = 30 mm, k = 2.5 mm ¶ σ = 2·T/(d·l·k) = 2·220/(28·30·2.5) = 0.21 MPa
  errors: [3]
  says: T was put in as N·m where N·mm is needed
- name: the units stand only in the words
  text: σ = 2·M/(d·l·k) ¶ Діаметр вала 28 мм, момент 2200 Н·м, довжина 30 мм, висота 2,5 мм. ¶ σ = 2·2200/(28·30·2,5) = 2,09 МПа
  errors: [5]
- name: kilowatts as watts
  text: P = 5.5 kW, ω = 100 rad/s ¶ T = P/ω = 5.5/100 = 0.055 N·m
  errors: [3]
- name: millimetres as metres in a speed
  text: d = 80 mm, n = 1430 rpm ¶ v = π·d·n/60 = 3.14·80·1430/60 = 5987 m/s
  errors: [3]
- name: a unit without a working
  text: F = 12 kN, A = 300 mm² ¶ σ = F/A = 0.04 MPa
  errors: [3]
- name: constants that convert
  text: P = 4 kW, n = 955 rpm, d = 80 mm ¶ T = 9550·P/n = 9550·4/955 = 40 N·m ¶ v = π·d·n/60000 = 3.14·80·955/60000 = 4 m/s ¶ F = 2000·T/d = 2000·40/80 = 1000 N
  checked: [3, 5, 7]
- name: half a minute
  text: v = 0.14 m/s, n = 32 rpm ¶ l = v·30/(2·n) = 0.0656 m
  checked: [3]
- name: a million revolutions
  text: C = 30 kN, P = 3 kN, n = 500 rpm ¶ L = (C/P)³·10⁶/(60·n) = (30/3)³·10⁶/(60·500) = 33333 h
  checked: [3]
- name: a coefficient whose unit is not printed
  text: Δ_y = 0,5; L = 35 мм ¶ Δ = Δ_y·L = 0,5·35 = 17,5 мкм

# The working and its formula
- name: a lost square
  text: ρ = 1150 kg/m³, A = 0.0005 m², v = 31 m/s ¶ F = ρ·A·v² = 1150·0.0005·31 = 17.8 N
  errors: [3]
- name: another sign
  text: h = 10.3 mm, Δ = 1.8 mm ¶ H = h - Δ = 10.3 + 1.8 = 12.1 mm
  errors: [3]
- name: a lost factor
  text: k = 1.3, m = 52 kg, a = 4.5 m/s² ¶ F = k·m·a = 52·4.5 = 234 N
  errors: [3]
- name: a quotient upside down
  text: z_1 = 21, z_2 = 67 ¶ u = z_2/z_1 = 21/67 = 0.313
  errors: [3]
- name: a product for a quotient
  text: F = 640 N, k = 16 N/mm ¶ x = F/k = 640·16 = 10240 mm
  errors: [3]
- name: another constant
  text: d = 40 mm ¶ W = π·d³/16 = 3.14·40³/32 = 6280 mm³
  errors: [3]
- name: a factor that the formula left out
  text: e = 0.37, R = 403 N ¶ S = e·R = 0.83·0.37·403 = 123.8 N
  warnings: [3]
- name: a factor of one is left out
  text: k = 1, m = 52 kg, a = 4.5 m/s² ¶ F = k·m·a = 52·4.5 = 234 N
- name: a negative operand
  text: a = 40 mm, b = -12 mm ¶ c = a + b = 40 - 12 = 28 mm
- name: a range in the formula
  text: b_1 = 0.12 mm ¶ b = b_1 + (0.02…0.06) = 0.12 + 0.04 = 0.16 mm

# Equations
- name: the right solution
  text: 120 = 16·250000/(π·d³) ¶ d = 21.97 mm
  checked: [3]
- name: a solution that is rounded up
  text: 120 = 16·250000/(π·d³) ¶ d = 25 mm
- name: a linear equation
  text: 450·x - 1200·0.3 = 0 ⇒ x = 0.95
  errors: [1]
- name: an equation with a known symbol
  text: F = 1200 N ¶ R·0.5 - F·0.3 = 0 ¶ R = 820 N
  errors: [5]

# Restated results
- name: in a table
  text: |
    F = 2·18/0.072 = 500 N ¶ | Quantity | Value |
    |---|---|
    | Force F, N | 585 |
  errors: [5]
  says: F is given here as 585 N, but line 1 has 500 N
- name: in a table, in another unit
  text: |
    F = 2·180/0.072 = 5000 N ¶ | F, kN |
    |---|
    | 5.0 |
- name: a size that a table rounds up
  text: |
    d = ∛57500 = 38.6 mm ¶ | d, mm |
    |---|
    | 40 |
- name: in the conclusions
  text: "# Вал ¶ σ = 1800/45 = 40 МПа ¶ # Висновки ¶ Напруження становить σ = 47 МПа."
  errors: [7]
- name: with its digits exchanged
  text: "# Shaft ¶ σ = 10620/45 = 236 MPa ¶ # Conclusions ¶ The stress is σ = 263 MPa."
  errors: [7]
- name: in a condition
  text: σ = 10620/45 = 236 MPa ¶ σ = 136 MPa < [σ] = 200 MPa
  errors: [3]
  says: it reverses
- name: a new value that is then used
  text: "σ = 1800/45 = 40 MPa ¶ # Results for steel ¶ σ = 47 MPa ¶ F = σ·45 = 47·45 = 2115 N"
- name: a new value in plain text
  text: F = 2·18/0.072 = 500 N ¶ The second spring carries F = 585 N.

# Conditions in symbols
- name: an allowable stress is exceeded
  text: F = 1800 Н, A = 12 мм², [σ] = 100 МПа. ¶ σ = F/A = 1800/12 = 150 МПа ¶ σ ≤ [σ]
  errors: [5]
  says: σ = 150 МПа ≤ [σ] = 100 МПа is false
- name: the condition stands before its numbers
  text: τ = F/A ≤ τ_zul ¶ F = 1.8 kN, A = 12 mm², τ_zul = 0.1 GPa ¶ τ = 1800/12 = 150 MPa
  errors: [1]
- name: the text says that it holds
  text: S_1 = 2.5 ¶ S = 420/230 = 1.83 ≥ S_1 ¶ The condition holds.
  errors: [3]
- name: the failure is admitted
  text: "[σ] = 100 МПа ¶ σ = 1800/12 = 150 МПа ¶ σ ≤ [σ] ¶ Умова не виконується."
- name: a second attempt meets the condition
  text: "[σ] = 100 MPa ¶ σ = 1800/12 = 150 MPa ¶ σ ≤ [σ] ¶ With a wider key: ¶ σ = 1800/24 = 75 MPa"
- name: an inequality that only chooses a formula
  text: e = 0.37 ¶ x = 590/1000 = 0.59 ¶ x ≤ e
- name: an identity is no equation
  text: 3x + 2x + x = 6x ⇒ x = 0.16667
- name: amperes as microamperes
  text: I_k = 0.019 A, β = 200 ¶ I = I_k/β = 0.019/200 = 0.000095 µA
  errors: [3]

- name: a balance that does not come to zero
  text: M = -589.8·0.171 - 282.44·0.134 + 1923.644·0.037 = 0 Н·м
  errors: [1]

# Tables in other forms
- name: a long table in LaTeX
  format: tex
  text: |
    \begin{longtable}{ll} Quantity & Value \\ \endhead
    P, kW & 5.9 \\ n, rpm & 362 \\ \end{longtable} ¶ $T = 9550 \cdot P/n = 195.6$ Nm
  errors: [4]
- name: columns that only spaces part
  text: "P, kW      5.9\nn, rpm     362 ¶ T = 9550·P/n = 195.6 N·m"
  errors: [4]
- name: a table whose head has no symbol
  text: |
    F = 1800 N, A = 45 mm² ¶ | Quantity | Value |
    |---|---|
    | Peak force, N | 2340 | ¶ σ = F/A = 52 MPa
  skipped: F may have another value here

# Misreadings
- name: values side by side
  text: Z4 = 17 ¶ Z3 = 21 Z4 = 102
- name: a formula whose subscripts were lost
  text: J = 0,07 кг·м² ¶ J = J + J + J ¶ J = 0,038 кг·м²
- name: a per cent sign in an address starts no comment
  format: tex
  text: \href{https://example.org/a%20b}{Data} ¶ $F = 2 \cdot 30 = 80$ N
  errors: [3]

# Sound notes, in which a value changes without its symbol being named
- name: values side by side replace earlier ones
  text: |
    Z1 = 20 ¶ Z2 = 70 ¶ Уточнюємо: Z1 = 18 Z2 = 63 ¶ m = 2 мм ¶ d1 = m·Z1 = 2·18 = 36 мм ¶ d2 = m·Z2 = 2·63 = 126 мм
- name: three values side by side
  text: |
    z1 = 20, z2 = 80, z3 = 25 ¶ После уточнения z1 = 21 z2 = 79 z3 = 26 ¶ u = z2/z1 = 79/21 = 3,76
- name: side by side, with no product near the result
  text: |
    K_v = 1,1 ¶ K_a = 1,25 K_v = 1,05 ¶ F = 1000 N ¶ F_c = F·K_a·K_v = 1000·1,25·1,05 = 1313 N
- name: a life in millions of turns
  text: |
    Подшипник 206: C = 19500 Н, P = 2400 Н. ¶ L = (C/P)³ = (19500/2400)³ = 536 млн об. ¶ Ресурс мал. Берём подшипник 306. ¶ L = (C/P)³ = (28100/2400)³ = 1605 млн об.
- name: a diameter given by its sign
  text: |
    T = 200000 Nmm, τ = 25 N/mm² ¶ d = ∛(16·T/(π·τ)) = 34,4 mm ¶ Wegen der Passfedernut wird die Welle mit Ø45 ausgeführt. ¶ F = 2·T/d = 2·200000/45 = 8889 N
- name: a diameter given by a thread
  text: |
    ## Welle ¶ Wellendurchmesser d = 40 mm, T = 200000 Nmm ¶ τ = 16·T/(π·d³) = 15,9 N/mm² ¶ ## Schrauben ¶ Es werden Schrauben M12 verwendet. ¶ A = π·d²/4 = 113 mm²
- name: a module taken up without a word
  text: |
    a = 125 мм ¶ m = 0,0125·a = 0,0125·125 = 1,56 мм ¶ z = 2·a/m = 125
- name: a count taken up in words
  text: |
    F = 22000 N, F_b = 5000 N ¶ n = F/F_b = 22000/5000 = 4.4 ¶ Six bolts are used for symmetry. ¶ F_1 = F/n = 3667 N
- name: a speed from the range of the machine
  text: |
    V = 110 м/мин, D = 50 мм ¶ n = 1000·V/(π·D) = 700 об/мин ¶ По паспорту станка ближайшая меньшая частота 500 об/мин. ¶ V_ф = π·D·n/1000 = 78,5 м/мин
- name: a load that two parts share
  text: |
    F = 8000 N, l = 600 mm ¶ The load is shared between two beams. ¶ M = F·l/4 = 4000·600/4 = 600000 N·mm
- name: a module, and then a mass
  text: |
    m = 3 мм, z = 20 ¶ d = m·z = 60 мм ¶ Маса колеса становить 12 кг, g = 9,81 м/с². ¶ G = m·g = 117,7 Н
- name: another section, with only one value given anew
  text: |
    Сечение А-А: M = 200 Н·м, W = 6280 мм³ ¶ σ_a = M/W = 31,8 МПа ¶ Сечение Б-Б: M = 120 Н·м ¶ σ_a = M/W = 28,5 МПа
- name: a required life in the conclusions
  text: |
    C = 30700 N, P = 2100 N, n = 720 rpm ¶ L_h = (C/P)³·10⁶/(60·n) = 72322 h ¶ ## Conclusions ¶ The bearings exceed the required life L_h = 20000 h.
- name: a least safety factor in the conclusions
  text: |
    S_σ = 4,2, S_τ = 9,1 ¶ S = S_σ·S_τ/√(S_σ² + S_τ²) = 3,81 ¶ ## Заключение ¶ Запас прочности во всех сечениях выше S = 2,5.
- name: the results of another stage
  text: |
    ## Быстроходная ступень ¶ m = 2 мм, z1 = 20 ¶ d1 = m·z1 = 2·20 = 40 мм ¶ ## Тихоходная ступень ¶ Расчёт аналогичен, результаты: ¶ | Параметр | Значение |
    |---|---|
    | d1, мм | 66 |
  warnings: [13]
- name: the working length of a key
  text: |
    Die Passfeder hat l = 50 mm, b = 10 mm, h = 8 mm, d = 35 mm, T = 150 Nm. ¶ Tragende Länge ist l − b. ¶ p = 4·T/(d·h·l) = 4·150000/(35·8·40) = 53,6 N/mm²
  warnings: [5]
- name: a factor that is given in words
  text: |
    Torque T = 200 N·m, d = 40 mm. ¶ At start-up the torque is 2.2 times greater. ¶ F = 2·T/d = 2·440/0.04 = 22000 N
  warnings: [5]
- name: an allowance that is given in words
  text: |
    a = 160 мм, ψ = 0,4 ¶ b = ψ·a = 64 мм ¶ Шестерню виконуємо на 5 мм ширшою. ¶ F = 3000 Н, m = 2 мм ¶ σ = F/(b·m) = 3000/(69·2) = 21,7 МПа
  warnings: [9]
- name: a factor of 1 or 0 leaves an effect out
  text: |
    F_r = 2000 Н, F_a = 300 Н, X = 0,56, Y = 1,8, e = 0,24 ¶ F_a/F_r = 0,15 < e, осевую нагрузку не учитываем. ¶ P = X·F_r + Y·F_a = 1·2000 + 0·300 = 2000 Н
  warnings: [5]
- name: an angle that is refined
  text: |
    α = 20°, F_t = 2000 N, β = 10° ¶ After rounding the teeth, cos β = 0.96. ¶ F_a = F_t·tan β = 583 N
  warnings: [5]
- name: a plain letter from another section is only a warning
  text: |
    ## Shaft ¶ d = 40 mm ¶ ## Pin ¶ A = π·d²/4 = 855 mm²
  warnings: [7]
  says: may mean another value of d
- name: a table of another section is there to be looked up
  text: |
    ## Data ¶ | Quantity | Value |
    |---|---|
    | B, mm | 52 | ¶ ## Seat ¶ d = 130 mm ¶ A = d·B = 130·47 = 6110 mm²
  errors: [11]
- name: a reference to a table changes no value
  text: |
    m = 2,5 мм, z = 24 ¶ За табл. 5 [3, с. 41] маємо ¶ d = m·z = 3·24 = 72 мм
  errors: [5]
- name: a product with a space is still checked
  text: |
    z1 = 20 ¶ z2 = 3 z1 = 60
  checked: [3]
- name: side by side, with a negative value first
  text: I_B = -200 mA ¶ I_C = -2.5 I_B = -200 mA
- name: a unit that is also a symbol
  text: V = 7.5 V ¶ U = 2.5V = 5V
- name: an operand that the text gives without its symbol
  text: |
    The transformer is rated at 250 VA. ¶ U_1 = 230 V ¶ I_1 = S/U_1 = 1.087 A ¶ U_2 = 24 V ¶ I_2 = S/U_2 = 10.4 A
  checked: [5, 9]
- name: a value without its symbol accuses nobody
  text: |
    The transformer is rated at 250 VA. ¶ U_1 = 230 V ¶ I_1 = S/U_1 = 1.52 A
  skipped: no value for S
- name: a result is not its own operand
  text: |
    a = 0 μm ¶ L = a - b = -29 μm
  skipped: no value for
- name: a dash that touches the symbol in a list
  format: txt
  text: |
    -F = 200 N ¶ -l = 0.45 m ¶ M = F·l = 90 N·m
  checked: [5]
- name: the magnetic constant needs no value
  text: |
    B = 1200 mT ¶ H = B/μ_0 = 954930 A/m
  checked: [3]
- name: small terms are no balance
  text: |
    # Problem 1 ¶ a = 0.3 mm, c = 0.01 mm ¶ # Problem 2 ¶ Δ = a - 12·c = 0 mm
  skipped: may have another value
- name: terms that cancel
  text: |
    R_A = 333.3 N, R_B = 666.7 N, F = 1001 N ¶ ΣY = R_A + R_B - F = 0 N
  checked: [3]
- name: a result of one digit is not confirmed by another exercise
  text: |
    # Problem 1 ¶ x = 0.6, y = 0.72 ¶ # Problem 2 ¶ r = x² + y² = 1
  skipped: may have another value
# An error needs evidence
- name: a letter that is far off may be another thing
  text: |
    D = 10 мм ¶ Сила на штоці ¶ Q = π·D²/4·p = 3.14·120²/4·0.3 = 3391 Н
  warnings: [5]
- name: a rate, and then the amount
  text: |
    V = 30000, C = 19000 ¶ P = V - T - C = 30000 - 5400 - 19000 = 5600, ¶ where T = 18 %.
  warnings: [3]
- name: an adopted value holds however far off the number is
  text: |
    Приймаємо t_Σ = 8000 год, n = 90 ¶ N = 60·n·t_Σ = 60·90·43800 = 236520000
  errors: [3]
- name: operands that changed places are named so
  text: |
    z_1 = 17, z_2 = 85 ¶ u = z_2/z_1 = 17/85 = 0.2
  errors: [3]
  says: have changed places
- name: a term that the formula left out
  text: |
    t_1 = 31 h, t_2 = 72 h ¶ t = t_1 + t_2 = 60 + 31 + 72 = 163 h
  warnings: [3]
- name: a value given long before, which no other line uses
  text: |
    n_ps = 9 ¶ a ¶ b ¶ c ¶ d ¶ e ¶ f ¶ g ¶ h ¶ i ¶ j ¶ k ¶ l ¶ m ¶ n ¶ o ¶ p ¶ q ¶ L_s = 4.8 μH ¶ L_p = L_s·n_ps² = 333 μH
  warnings: [39]
- name: a value given long before, which a later line still uses
  text: |
    n_ps = 9 ¶ a ¶ b ¶ c ¶ d ¶ e ¶ f ¶ g ¶ h ¶ i ¶ j ¶ k ¶ l ¶ m ¶ n ¶ o ¶ p ¶ q ¶ L_s = 4.8 μH ¶ L_p = L_s·n_ps² = 333 μH ¶ U_s = 12.5 V ¶ U_p = n_ps·U_s = 112.5 V
  errors: [39]
- name: a letter with a series of values in a table of another section
  text: |
    ## Shafts ¶ | Shaft | P, kW |
    |---|---|
    | 1 | 2.9 |
    | 2 | 2.7 |
    | 3 | 2.5 |
    | 4 | 2.3 | ¶ ## Gear ¶ n = 340 rpm ¶ T = 9550·P/n = 9550·4.35/340 = 122 N·m
  warnings: [14]
- name: a result of 1 is not rounded from 1.2
  text: |
    k_p = sin(90°) = 1 ¶ k_d = 0.966 ¶ k_w = k_p·k_d = 1.188
  errors: [5]
- name: a number does not go to a symbol that it fits by an odd power of ten
  text: |
    K_A = 1.7, T_1 = 121000 N·mm, d_1 = 60 mm ¶ F = 2·K_A·T_1/d_1 = 2·1.2·121000/60 = 4840 N
  errors: [3]
  says: 1.2 is put in for K_A
- name: the number of a formula touches it
  text: |
    T_1 = 67,34 ч ¶ T_2 = 0,75·T_1(1.9) ¶ T_2 = 0,75·67,34 = 50,5 ч
- name: exponents that are not raised
  text: |
    42·3.8 = B·(98·10-3)/(4·90) ¶ B = 1900
- name: a whole size on a line of its own is a choice
  text: |
    d_0 = 22 ¶ d_1 = 1.2·d_0 ¶ d_1 = 24
- name: factors in another order, one of which rounds to the other
  text: |
    A = 5.5 м, B = 6 м ¶ S = A·B = 6·5.5 = 33 м²
  checked: [3]
- name: a result that was simulated as well
  text: |
    ΔU = 3.7/0.02 = 185 mV ¶ The circuit was then simulated. ¶ In summary, ΔU = 145 mV
  warnings: [5]
- name: a numbered symbol from long before
  text: |
    d_1 = 48 mm ¶ a ¶ b ¶ c ¶ d ¶ e ¶ f ¶ g ¶ h ¶ i ¶ j ¶ k ¶ l ¶ m ¶ n ¶ o ¶ p ¶ q ¶ T = 90000 N·mm ¶ F = 2·T/d_1 = 2·90000/63 = 2857 N
  warnings: [39]
- name: a frequency in a sum
  text: |
    C = 10 nF, f = 2.4664 kHz, R_3 = 194.1 Ω ¶ R_1 = 1/(2·π·C·f) - R_3 = 6.259 kΩ
  checked: [3]
- name: the number that is named is the one with π as printed
  text: |
    C = 10 nF, f = 22.5 kHz ¶ R = 1/(2·π·C·f) = 194.1 Ω
  errors: [3]
  says: gives 707.4 Ω
- name: an exponent on a line of its own
  text: |
    T_1 = 301.15 K, ε = 2.048 ¶ 0.29 ¶ T_2 = T_1·ε = 370.97 K
  skipped: could not be read with certainty
- name: the print of a program
  text: |
    V_1 = 0.447 m³, ε = 2.048 ¶ V_2 := V_1/ε = 0.269 m³
  skipped: could not be read with certainty
- name: a value in a unit that is not known is still a value
  text: |
    M = 203.38 Qm ¶ M = 135.72 N·m, ω = 85.5 rad/s ¶ P = M·ω = 203.38·85.5 = 17389 W
- name: a per cent sign does not hide another number
  text: |
    Δ = 0.015 V, U_d = 3.5 V ¶ δ = Δ/U_d·100 % = 0.015/3.15·100 % = 0.48 %
  errors: [3]
- name: two rates of one letter
  format: tex
  text: |
    $\dot\varphi = 2.5$, $\ddot\varphi = 5$, $\tau = 0.05$ ¶ $\Omega = \tau \ddot\varphi + \dot\varphi = 3.75$
  skipped: may have another value
- name: a rate is not added to an amount
  text: |
    C_min = 262,67 руб, T = 18 % ¶ C = C_min + T = 309,95 руб
  skipped: units of its operands
- name: an author goes on with the right value of a misprinted result
  text: |
    a = 120/4 = 80 mm ¶ b = 17 mm ¶ c = a + b = 47 mm
  errors: [1]
- name: a number from a line that could not be read
  text: |
    M(t_1) = 203.38 N·m ¶ a ¶ b ¶ c ¶ d ¶ e ¶ f ¶ g ¶ h ¶ i ¶ j ¶ k ¶ l ¶ m ¶ n ¶ o ¶ p ¶ q ¶ M = 135.72 N·m, ω = 85.5 rad/s ¶ P = M·ω = 203.38·85.5 = 17389 W
  warnings: [39]
- name: an operand with its point misplaced
  text: |
    β = 0.0029, L = 0.11 m ¶ G = β·L = 0.029·0.11 = 0.00319
  errors: [3]
- name: an exact result hides no digits
  text: |
    b = 20/2 = 10 mm, F = 500 N ¶ σ = F/b² = 5.43 MPa
  errors: [3]
- name: a rounded result hides some
  text: |
    b = 20/1.91 = 10 mm, F = 500 N ¶ σ = F/b² = 4.56 MPa
  checked: [3]
- name: a plan of velocities
  text: |
    v_A = 3 м/с, v_BA = 4 м/с ¶ v_B = v_A + v_BA = 5.8 м/с
  skipped: may be vectors
- name: forces at a right angle
  text: |
    R_x = 300 N, R_y = 400 N ¶ R = R_x + R_y = 500 N
  skipped: may be vectors
- name: no angle makes a sum longer than its terms
  text: |
    v_A = 3 м/с, v_BA = 4 м/с ¶ v_B = v_A + v_BA = 8.6 м/с
  errors: [3]
- name: a peak voltage
  text: |
    I = 2 A, R = 5 Ω ¶ U = I·R = 14.1 V
  skipped: alternating
- name: the uncertainty of a quantity is no product
  text: |
    u = 0.005 m, t = 2100 s ¶ u(Q) = t·u(I) = 3.75·10⁻³·2100 = 7.875 C
- name: a function of a quantity is no product
  text: |
    F = 200 N, x = 2.5 ¶ y = F(x) = 420 N
- name: an estimate is no solution
  text: |
    2·ε·3 = 5·10⁻³·7/2 ¶ ε ≈ 10⁻³
- name: a formula that adds a force to a length is misprinted
  text: |
    W = 0.784 N, l = 0.078 m ¶ τ = W + l ¶ τ = 0.784·0.078 = 0.0612 N·m
  warnings: [5]
- name: an old value of one factor does not push another out
  text: |
    x = 2.94 mm ¶ x = 37.5 mm, y = 30.7 mm, z = 2.94 mm ¶ V = x·y·z = 37.01·30.7·2.94 = 3340 mm³
  warnings: [5]
  says: 37.01 is put in for x
- name: a dash that touches a value opens its legend
  text: |
    K=1,5- коэффициент запаса; ¶ $D=36\ мм-$ диаметр шарика. ¶ l = K·D = 82 мм
  errors: [5]
- name: the number of a case is no operand
  text: |
    F_a = 171.7 N, F_r = 549.4 N ¶ Bearing 1:F_a/F_r = 171.7/549.4 = 0.31
- name: a sign between two numbers was lost
  format: tex
  text: |
    $b_2 = 56$ mm ¶ $b_1 = b_2 + (2\ 3) = 58$ mm
- name: a number with a word that is no known unit may be the value
  text: |
    U_F = 2.5 V, I_F = 30 A ¶ The data sheet says so. ¶ It carries about 25 Amps. ¶ So much for that. ¶ It is cooled. ¶ It is on a plate. ¶ P = U_F·I_F = 2.5·25 = 62.5 W
  warnings: [13]
- name: a symbol with several values, as in a data sheet
  text: |
    U_F = 2.5 V ¶ I_F = 30 A ¶ I_F = 60 A ¶ P = U_F·I_F = 2.5·45 = 112.5 W
  warnings: [7]
- name: a value in a sentence is no result of the formula above
  text: |
    A = 10, B = 7 ¶ R = A + B ¶ A ruler shows R = 12.8 cm
  warnings: [5]
  says: in another way than it was read
- name: a value and then a formula, as a program prints them
  text: |
    E = 0.45 ¶ C = 0.60 E/0.60 = 0.80
  warnings: [3]
- name: thousands in the result are thousands in the operands
  text: |
    П = К·С ¶ П = 45·0,15 = 6,75 тыс. р.
  checked: [3]
- name: a power of ten that a distant table left out
  text: |
    | H_t, J/kg |
    |---|
    | 0.18 | ¶ One. ¶ Two. ¶ Three. ¶ Four. ¶ Five. ¶ η = 0.85 ¶ L = H_t·η = 0.18·10⁶·0.85 = 153000 J/kg
  warnings: [17]
- name: a later table of another trial
  text: |
    c = 68.4 - 31.7 = 36.7 cm ¶ One. ¶ Two. ¶ Three. ¶ Four. ¶ Five. ¶ | c, cm |
    |---|
    | 57 |
  warnings: [15]
- name: a cause names the document's symbols
  text: |
    k = 2 ¶ F = 100 N ¶ G = k·F = 200 N ¶ k = 3.7 ¶ S = 41 N ¶ Q = 17.3 N ¶ T = S + k·Q = 41 N
  errors: [13]
  says: k · Q was lost
- name: a difference of two long decimals that were given
  text: |
    k = 1.306, k′ = 1.3057 ¶ δ = (k - k′)/k·100 % = 0.0183 %
  checked: [3]
- name: a numbered symbol from another exercise
  text: |
    # Oven ¶ R_1 = 52 Ω ¶ # Bridge ¶ R_p = 32 Ω ¶ R = R_1 + R_p = 40 Ω
  warnings: [9]
- name: the initial data hold in the sections after them
  text: |
    # Input data ¶ P = 4 kW, n_1 = 960 rpm ¶ # Torque ¶ T = 9550·P/n_1 = 9550·4/720 = 53.1 N·m
  errors: [7]
- name: a value that was printed short is put in whole
  text: |
    m = 2, d = 0,006 мм ¶ D = m/d = 2/(5,5·10⁻⁶) = 363636 м⁻¹
  checked: [3]
- name: a result that is only of the order of its formula
  text: |
    F = 1800 N, A = 45 mm² ¶ σ = F/A ∼ 52 MPa
- name: a line of the calculation in the style of a heading
  text: |
    # m = 2,5 мм ¶ # z = 24 ¶ # d = m·z = 3·24 = 72 мм
  errors: [5]
- name: a sum that is misprinted for a product
  text: |
    C = 438.6, T = 100 ¶ Z = C + T = 438.6·100 = 43860
  warnings: [3]
- name: a unit is put in wrongly for a result of another section
  text: |
    # Shaft ¶ T = 9550·4.5/300 = 143.25 N·m ¶ # Key ¶ d = 30 mm ¶ F = 2·T/d = 2·143.25/30 = 9.55 N
  errors: [9]
- name: a power of ten after a margin
  text: |
    l = (0.99 ± 3·10⁻⁴) m ¶ T = 2π·√(l/g) = 1.996 s
- name: a formula with no sign passes for a second symbol
  text: |
    N_1 = kz_a = 767 ¶ N_2 = 575·kz_a = 640833
  warnings: [3]
- name: a share in per cent ends a formula
  text: |
    C = 10640 ¶ K = C × 5 % = 532 ¶ P = C × 20 % = 3192
  errors: [5]
  checked: [3]
  says: "2128"
- name: a product that is misprinted for a sum
  text: |
    A = 182.4, B = 22.5 ¶ E = A·B = 182.4 + 22.5 = 204.9
  warnings: [3]
- name: a line that may be misread stays in doubt with a second slip
  text: |
    a = 30 ¶ b = 400 ¶ k = a/b + (3 + 4)2 = 36/400 + (3 + 4)2 = 190
  warnings: [5]
- name: an operand in doubt is named beside a sure one
  text: |
    D = 180 mm, B = 46 mm, d = 120 mm, F = 370 N ¶ 45 ¶ One. ¶ Two. ¶ Three. ¶ p = F/(d·B)·(1 + d/D) = 370/(120·45)·(1 + 120/165) = 0.118 MPa
  errors: [11]
  says: B = 46 mm; but the author may mean another value of B
