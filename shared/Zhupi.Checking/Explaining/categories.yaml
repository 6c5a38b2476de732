# What a teacher would teach. An id never changes once released. A reason ends the sentence that explains a finding:
# the one for the finding's type if there is one, else "any". A note in words.yaml, where one applies, is given in its place.
similar-sound:
  name: { en: "Similar sound", zh-Hant: 音近字, zh-Hans: 音近字 }
  any:
    en: the two sound alike but mean different things
    zh-Hant: 兩者讀音相同或相近，意思卻不同
    zh-Hans: 两者读音相同或相近，意思却不同
similar-shape:
  name: { en: "Similar shape", zh-Hant: 形近字, zh-Hans: 形近字 }
  any:
    en: the two look alike but mean different things
    zh-Hant: 兩者字形相近，意思卻不同
    zh-Hans: 两者字形相近，意思却不同
swapped-characters:
  name: { en: "Swapped characters", zh-Hant: 字序顛倒, zh-Hans: 字序颠倒 }
  any:
    en: the characters of this word are in the wrong order
    zh-Hant: 這個詞的字序寫反了
    zh-Hans: 这个词的字序写反了
variant-character:
  name: { en: "Variant or other script", zh-Hant: 異體字與繁簡混用, zh-Hans: 异体字与繁简混用 }
  any:
    en: this is not the usual form here in the script that the essay uses
    zh-Hant: 在本文所用的字體裡，這裡通常不這樣寫
    zh-Hans: 在本文所用的字体里，这里通常不这样写
wrong-character:
  name: { en: "Other wrong character", zh-Hant: 其他錯別字, zh-Hans: 其他错别字 }
  any:
    en: the character does not fit the word
    zh-Hant: 這個字不合這個詞的寫法
    zh-Hans: 这个字不合这个词的写法
de-particle:
  name: { en: "的, 得 and 地", zh-Hant: 的、得、地, zh-Hans: 的、得、地 }
  any:
    en: 的 links a description to a noun, 地 links a manner to a verb, and 得 links a verb to how it turns out
    zh-Hant: 「的」連接定語和名詞，「地」連接狀語和動詞，「得」連接動詞和補語
    zh-Hans: “的”连接定语和名词，“地”连接状语和动词，“得”连接动词和补语
  redundant:
    en: these words join without a linking particle
    zh-Hant: 這裡的詞語直接相連，不需要結構助詞
    zh-Hans: 这里的词语直接相连，不需要结构助词
le:
  name: { en: "了", zh-Hant: 了, zh-Hans: 了 }
  any:
    en: 了 marks a completed action or a change, not every event in the past
    zh-Hant: 「了」表示動作完成或情況改變，不等於過去式
    zh-Hans: “了”表示动作完成或情况改变，不等于过去式
  missing:
    en: a completed action or a changed situation is marked with 了
    zh-Hant: 動作完成或情況改變要用「了」
    zh-Hans: 动作完成或情况改变要用“了”
  redundant:
    en: 了 is left out where no completion or change is being stated
    zh-Hant: 這裡不是在說動作完成或情況改變
    zh-Hans: 这里不是在说动作完成或情况改变
  order:
    en: 了 follows the whole verb, or ends the clause
    zh-Hant: 「了」要放在整個動詞後面或句末
    zh-Hans: “了”要放在整个动词后面或句末
aspect:
  name: { en: "過 and 著", zh-Hant: 過、著, zh-Hans: 过、着 }
  any:
    en: 過 marks a past experience and 著 a continuing state
    zh-Hant: 「過」表示經驗，「著」表示狀態持續
    zh-Hans: “过”表示经验，“着”表示状态持续
measure-word:
  name: { en: "Measure word", zh-Hant: 量詞, zh-Hans: 量词 }
  any:
    en: each noun takes its own measure word
    zh-Hant: 名詞要搭配合適的量詞
    zh-Hans: 名词要搭配合适的量词
  missing:
    en: a noun that is counted or singled out needs its number and measure word
    zh-Hant: 計數或指出某一個事物時要用數詞和量詞
    zh-Hans: 计数或指出某一个事物时要用数词和量词
  redundant:
    en: nothing is being counted or singled out here
    zh-Hant: 這裡不是在計數，也不是指某一個事物
    zh-Hans: 这里不是在计数，也不是指某一个事物
  order:
    en: the number and measure word stand before the noun that they count
    zh-Hant: 數量詞要放在所計數的名詞前面
    zh-Hans: 数量词要放在所计数的名词前面
ba:
  name: { en: "把", zh-Hant: 把字句, zh-Hans: 把字句 }
  any:
    en: 把 brings forward a definite object only when the verb says what becomes of it
    zh-Hant: 「把」用來提前確定的賓語，動詞要說出處置的結果
    zh-Hans: “把”用来提前确定的宾语，动词要说出处置的结果
bei:
  name: { en: "被", zh-Hant: 被字句, zh-Hans: 被字句 }
  any:
    en: 被 is used only when the subject undergoes what someone else does
    zh-Hant: 主語承受別人的動作時才用「被」
    zh-Hans: 主语承受别人的动作时才用“被”
causative:
  name: { en: "讓 and 使", zh-Hant: 讓、使, zh-Hans: 让、使 }
  any:
    en: 讓 or 使 introduces the person who is made to do or feel something
    zh-Hant: 「讓」「使」引出被促使去做或產生感受的人
    zh-Hans: “让”“使”引出被促使去做或产生感受的人
shi:
  name: { en: "是", zh-Hant: 是, zh-Hans: 是 }
  any:
    en: 是 identifies something or stresses a detail, and does not link a subject to a plain adjective or verb
    zh-Hant: 「是」表示判斷或強調，一般不直接連接形容詞或動詞
    zh-Hans: “是”表示判断或强调，一般不直接连接形容词或动词
  missing:
    en: identifying something, or stressing when, where or how, needs 是
    zh-Hant: 表示判斷或強調時間、地點、方式要用「是」
    zh-Hans: 表示判断或强调时间、地点、方式要用“是”
you:
  name: { en: "有", zh-Hant: 有, zh-Hans: 有 }
  any:
    en: 有 states possession or existence, and does not mark tense before a verb
    zh-Hant: 「有」表示擁有或存在，不放在動詞前表示時態
    zh-Hans: “有”表示拥有或存在，不放在动词前表示时态
  missing:
    en: possession or existence is stated with 有
    zh-Hant: 表示擁有或存在要用「有」
    zh-Hans: 表示拥有或存在要用“有”
place-phrase:
  name: { en: "Place phrase", zh-Hant: 處所詞語, zh-Hans: 处所词语 }
  any:
    en: a place is framed by a preposition such as 在 and, for ordinary nouns, a position word such as 上 or 裡
    zh-Hant: 處所要用「在」等介詞引出，普通名詞後還要有「上」「裡」等方位詞
    zh-Hans: 处所要用“在”等介词引出，普通名词后还要有“上”“里”等方位词
  redundant:
    en: the phrase is complete without this word of place or position
    zh-Hant: 這裡不需要表示處所或方位的詞
    zh-Hans: 这里不需要表示处所或方位的词
  order:
    en: the place of an action comes before the verb, from the larger to the smaller
    zh-Hant: 動作發生的處所放在動詞前，並且由大到小
    zh-Hans: 动作发生的处所放在动词前，并且由大到小
time-phrase:
  name: { en: "Time phrase", zh-Hant: 時間詞語, zh-Hans: 时间词语 }
  any:
    en: the time word must show how the events relate in time
    zh-Hant: 時間詞要說清楚事情的先後關係
    zh-Hans: 时间词要说清楚事情的先后关系
  redundant:
    en: the time is clear without it
    zh-Hant: 沒有它，時間已經很清楚
    zh-Hans: 没有它，时间已经很清楚
  order:
    en: a point in time comes before the verb, and a duration after it
    zh-Hant: 時間點放在動詞前，時段放在動詞後
    zh-Hans: 时间点放在动词前，时段放在动词后
preposition:
  name: { en: "Preposition", zh-Hant: 介詞, zh-Hans: 介词 }
  any:
    en: the verb or adjective decides which preposition introduces this phrase
    zh-Hant: 用哪個介詞要看後面的動詞或形容詞
    zh-Hans: 用哪个介词要看后面的动词或形容词
  missing:
    en: this phrase needs a preposition to join the sentence
    zh-Hant: 這個詞語要用介詞引出
    zh-Hans: 这个词语要用介词引出
  redundant:
    en: this phrase joins the sentence without a preposition
    zh-Hant: 這個詞語不需要介詞引出
    zh-Hans: 这个词语不需要介词引出
  order:
    en: a prepositional phrase usually comes before the verb
    zh-Hant: 介詞詞組通常放在動詞前
    zh-Hans: 介词词组通常放在动词前
conjunction:
  name: { en: "Conjunction", zh-Hant: 連詞, zh-Hans: 连词 }
  any:
    en: the linking word must match how the two parts relate
    zh-Hant: 連詞要符合前後兩部分的關係
    zh-Hans: 连词要符合前后两部分的关系
  missing:
    en: a linking word shows how the two parts relate
    zh-Hant: 要用連詞表明前後兩部分的關係
    zh-Hans: 要用连词表明前后两部分的关系
  redundant:
    en: the two parts connect without it
    zh-Hant: 前後兩部分不需要它來連接
    zh-Hans: 前后两部分不需要它来连接
  order:
    en: a linking word stands at the start of the part that it links
    zh-Hant: 連詞要放在所連接部分的開頭
    zh-Hans: 连词要放在所连接部分的开头
adverb:
  name: { en: "Adverb", zh-Hant: 副詞, zh-Hans: 副词 }
  any:
    en: another adverb expresses this degree, scope or sequence
    zh-Hant: 這裡的程度、範圍或先後要用別的副詞表達
    zh-Hans: 这里的程度、范围或先后要用别的副词表达
  missing:
    en: Chinese spells out degree, scope and sequence with an adverb here
    zh-Hant: 這裡要用副詞表明程度、範圍或先後
    zh-Hans: 这里要用副词表明程度、范围或先后
  redundant:
    en: the adverb repeats or conflicts with the rest of the clause
    zh-Hant: 這個副詞與句中其他成分重複或衝突
    zh-Hans: 这个副词与句中其他成分重复或冲突
  order:
    en: an adverb stands after the subject and before the words that it modifies
    zh-Hant: 副詞要放在主語之後、所修飾的詞語之前
    zh-Hans: 副词要放在主语之后、所修饰的词语之前
modal-verb:
  name: { en: "Modal verb", zh-Hant: 能願動詞, zh-Hans: 能愿动词 }
  any:
    en: 會 is for skill or likelihood, 能 and 可以 for ability or permission, 要 and 想 for intention
    zh-Hant: 「會」表示技能或可能，「能」「可以」表示能力或許可，「要」「想」表示意願
    zh-Hans: “会”表示技能或可能，“能”“可以”表示能力或许可，“要”“想”表示意愿
  missing:
    en: what is likely, possible or intended needs a modal verb
    zh-Hant: 表示可能、能力或意願要用能願動詞
    zh-Hans: 表示可能、能力或意愿要用能愿动词
  redundant:
    en: the clause does not need this word of likelihood, ability or intention
    zh-Hant: 這裡不需要再表示可能、能力或意願
    zh-Hans: 这里不需要再表示可能、能力或意愿
  order:
    en: a modal verb stands before the whole verb phrase
    zh-Hant: 能願動詞要放在整個動詞詞組前面
    zh-Hans: 能愿动词要放在整个动词词组前面
negation:
  name: { en: "Negation", zh-Hant: 否定, zh-Hans: 否定 }
  any:
    en: 沒 denies that something happened or exists, and 不 denies habits, wishes and qualities
    zh-Hant: 「沒」否定已發生的事或存在，「不」否定習慣、意願和性質
    zh-Hans: “没”否定已发生的事或存在，“不”否定习惯、意愿和性质
  missing:
    en: the sense here is negative
    zh-Hant: 這裡要表達否定的意思
    zh-Hans: 这里要表达否定的意思
  redundant:
    en: the sense here needs no further negative
    zh-Hant: 這裡不需要再加否定詞
    zh-Hans: 这里不需要再加否定词
  order:
    en: the negative stands directly before what it denies
    zh-Hant: 否定詞要緊接在所否定的詞語前面
    zh-Hans: 否定词要紧接在所否定的词语前面
pronoun:
  name: { en: "Pronoun", zh-Hant: 代詞, zh-Hans: 代词 }
  any:
    en: the pronoun must match who or what is meant
    zh-Hant: 代詞要與所指的人或事物一致
    zh-Hans: 代词要与所指的人或事物一致
  missing:
    en: the reader needs to be told who or what is meant
    zh-Hant: 這裡要說明指的是誰或什麼
    zh-Hans: 这里要说明指的是谁或什么
  redundant:
    en: it is already clear who or what is meant
    zh-Hant: 所指的人或事物已經很清楚
    zh-Hans: 所指的人或事物已经很清楚
determiner:
  name: { en: "這, 那 and 每", zh-Hant: 指示詞, zh-Hans: 指示词 }
  any:
    en: words such as 這, 那 and 每 say which ones are meant
    zh-Hant: 「這」「那」「每」等詞用來指明是哪些
    zh-Hans: “这”“那”“每”等词用来指明是哪些
  redundant:
    en: the noun needs no word to point it out here
    zh-Hant: 這裡的名詞不需要指示詞
    zh-Hans: 这里的名词不需要指示词
plural:
  name: { en: "們", zh-Hant: 們, zh-Hans: 们 }
  any:
    en: 們 marks a definite group of people, and is not used with a number or a word of quantity
    zh-Hant: 「們」表示確定的一群人，不和數量詞語連用
    zh-Hans: “们”表示确定的一群人，不和数量词语连用
sentence-particle:
  name: { en: "Sentence particle", zh-Hant: 語氣詞, zh-Hans: 语气词 }
  any:
    en: 嗎 asks yes or no, 呢 follows other questions, and 吧 suggests or guesses
    zh-Hant: 「嗎」用於是非問句，「呢」用於其他問句，「吧」表示建議或推測
    zh-Hans: “吗”用于是非问句，“呢”用于其他问句，“吧”表示建议或推测
  redundant:
    en: the sentence is complete without this particle
    zh-Hant: 句子不需要這個語氣詞
    zh-Hans: 句子不需要这个语气词
comparison:
  name: { en: "Comparison", zh-Hant: 比較句, zh-Hans: 比较句 }
  any:
    en: a comparison runs A 比 B and then the adjective, with 更 but not 很, and the difference last
    zh-Hant: 比較句是「A比B」加形容詞，可用「更」不用「很」，差距放在最後
    zh-Hans: 比较句是“A比B”加形容词，可用“更”不用“很”，差距放在最后
complement:
  name: { en: "Complement", zh-Hant: 補語, zh-Hans: 补语 }
  any:
    en: a complement after the verb gives the result or direction of the action
    zh-Hant: 動詞後的補語表示動作的結果或方向
    zh-Hans: 动词后的补语表示动作的结果或方向
  redundant:
    en: the verb needs no complement of result or direction here
    zh-Hant: 這裡的動詞不需要結果或趨向補語
    zh-Hans: 这里的动词不需要结果或趋向补语
separable-verb:
  name: { en: "Separable verb", zh-Hant: 離合詞, zh-Hans: 离合词 }
  any:
    en: this verb already contains its object, so other words go inside it or before it
    zh-Hant: 離合詞本身帶有賓語，其他成分要放在中間或前面
    zh-Hans: 离合词本身带有宾语，其他成分要放在中间或前面
word-choice:
  name: { en: "Word choice", zh-Hant: 用詞, zh-Hans: 用词 }
  any:
    en: this is how it is usually said
    zh-Hant: 這是比較通行的說法
    zh-Hans: 这是比较通行的说法
word-order:
  name: { en: "Word order", zh-Hant: 語序, zh-Hans: 语序 }
  any:
    en: Chinese puts what modifies before what is modified, and the verb before its object
    zh-Hant: 中文的修飾語在中心語前，動詞在賓語前
    zh-Hans: 中文的修饰语在中心语前，动词在宾语前
sentence-structure:
  name: { en: "Missing or surplus word", zh-Hant: 成分殘缺或多餘, zh-Hans: 成分残缺或多余 }
  any:
    en: the clause is incomplete without a word here
    zh-Hant: 這裡缺少一個成分，句子不完整
    zh-Hans: 这里缺少一个成分，句子不完整
  redundant:
    en: the clause says the same without it
    zh-Hant: 沒有它，意思也完整
    zh-Hans: 没有它，意思也完整
